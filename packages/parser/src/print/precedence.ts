import type { BinaryOperator, Expression, LogicalOperator, UnaryOperator } from "../tree/expressions.js";

/** How tightly each form holds together, as in grammar/expressions.ne. */
export const LEVEL = {
  or: 1,
  xor: 2,
  and: 3,
  not: 4,
  comparison: 5,
  predicate: 6,
  nullTest: 7,
  sum: 8,
  product: 9,
  power: 10,
  sign: 11,
  labelTest: 12,
  postfix: 13,
} as const;

type Level = keyof typeof LEVEL;

const INFIX: Readonly<Record<BinaryOperator | LogicalOperator, Level>> = {
  or: "or",
  xor: "xor",
  and: "and",
  "=": "comparison",
  "<>": "comparison",
  "<": "comparison",
  "<=": "comparison",
  ">": "comparison",
  ">=": "comparison",
  in: "predicate",
  "starts with": "predicate",
  "ends with": "predicate",
  contains: "predicate",
  "=~": "predicate",
  "+": "sum",
  "-": "sum",
  "*": "product",
  "/": "product",
  mod: "product",
  "^": "power",
};

const UNARY: Readonly<Record<UnaryOperator, Level>> = {
  not: "not",
  "is null": "nullTest",
  "is not null": "nullTest",
  "-": "sign",
  "+": "sign",
};

export function isNumber(expression: Expression): expression is Expression & { value: bigint | number } {
  return (
    expression.kind === "literal" && (typeof expression.value === "bigint" || typeof expression.value === "number")
  );
}

export function levelOf(expression: Expression): number {
  if (expression.kind === "logical") return LEVEL[INFIX[expression.operator]];
  if (expression.kind === "chain") return LEVEL[INFIX[expression.links[0].operator]];
  if (expression.kind === "unary") return LEVEL[UNARY[expression.operator]];
  if (expression.kind === "hasLabels") return LEVEL.labelTest;
  // Beside `-` or `<` a pattern could swallow what follows it.
  if (expression.kind === "pattern") return LEVEL.not;
  const negative = isNumber(expression) && (expression.value < 0 || Object.is(expression.value, -0));
  return negative ? LEVEL.sign : LEVEL.postfix;
}
