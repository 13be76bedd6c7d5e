// The type of each operation, given its operands.

import type { Span } from "@minigql/diagnostics";
import { reject } from "@minigql/dialect/internal";
import type { ArithmeticOperator, ComparisonOperator } from "../syntax/tree.js";
import { isEquality, type Type } from "../values/scalars.js";
import { quoteTerm } from "./print.js";
import { aggregatesIn, type Term } from "./terms.js";

const isOpen = (type: Type): boolean => type === "Any" || type === "NULL";
const isNumber = (type: Type): boolean => type === "Int" || type === "Float";
const describe = (term: Term): string =>
  `${term.definition ? `\`${term.definition}\`` : quoteTerm(term)} is ${term.type}`;

/** The type that holds the values of both, if there is one. */
function joined(left: Type, right: Type): Type | undefined {
  if (left === right || right === "NULL") return left;
  if (left === "NULL") return right;
  if (left === "Any" || right === "Any") return "Any";
  return isNumber(left) && isNumber(right) ? "Float" : undefined;
}

export function requireBool(term: Term, user = "a test"): Term {
  if (term.type === "Bool" || isOpen(term.type)) return term;
  return reject(
    "InvalidArgumentType",
    `${user} needs a Bool, but ${describe(term)}`,
    term.span,
    "compare it with a value",
  );
}

export function requireNumber(term: Term, user: string): Term {
  if (isNumber(term.type) || isOpen(term.type)) return term;
  const hint = term.type === "Bool" ? "to count, write `IF … THEN 1 ELSE 0`" : undefined;
  return reject("InvalidArgumentType", `\`${user}\` needs a number, but ${describe(term)}`, term.span, hint);
}

export function requireComparable(operator: ComparisonOperator, left: Term, right: Term, span: Span): void {
  if (joined(left.type, right.type) === undefined)
    reject("InvalidArgumentType", `type mismatch in \`${operator}\`: ${describe(left)}, but ${describe(right)}`, span);
  const bool = isEquality(operator) ? undefined : [left, right].find(({ type }) => type === "Bool");
  if (bool) reject("InvalidArgumentType", `\`${operator}\` needs values with an order, but ${describe(bool)}`, span);
}

export function typeOfBranches(yes: Term, no: Term, span: Span): Type {
  const type = joined(yes.type, no.type);
  return type ?? reject("InvalidArgumentType", `type mismatch in \`IF\`: ${describe(yes)}, but ${describe(no)}`, span);
}

function requireLinear(operators: readonly ArithmeticOperator[], operands: readonly Term[]): void {
  const sums = operands.map((operand) => aggregatesIn(operand).some(({ fold }) => fold === "SUM"));
  const first = sums.indexOf(true);
  for (const [at, operator] of operators.entries()) {
    if (!sums[at + 1] || !(operator === "/" || (operator === "*" && first <= at))) continue;
    const place = operator === "/" ? "in a divisor" : "on both sides of `*`";
    const hint = operator === "/" ? "multiply both sides of the comparison by it" : undefined;
    reject(
      "NonLinearArithmetic",
      `arithmetic must be linear, so a SUM cannot stand ${place}`,
      operands[at + 1].span,
      hint,
    );
  }
}

export function typeOfArithmetic(operators: readonly ArithmeticOperator[], operands: readonly Term[]): Type {
  requireLinear(operators, operands);
  const known = operands.find(({ type }) => !isOpen(type));
  const joinsStrings = known?.type === "String" && operators.every((operator) => operator === "+");
  for (const [at, operand] of operands.entries()) {
    if (!joinsStrings) requireNumber(operand, operators[Math.max(at - 1, 0)]);
    else if (joined(operand.type, "String") === undefined)
      reject(
        "InvalidArgumentType",
        `type mismatch in \`+\`: ${describe(known)}, but ${describe(operand)}`,
        operand.span,
      );
  }
  return joinsStrings ? "String" : operands.reduce((type: Type, operand) => joined(type, operand.type) ?? type, "NULL");
}
