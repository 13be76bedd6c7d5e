import { match, P } from "ts-pattern";
import type { Arithmetic, Comparator, Each, Expression, Fill, Name, Path, Regroup } from "./tree.js";

export function isComparator(operator: Each["operator"]): operator is Comparator {
  return operator !== "=" && !isArithmetic(operator);
}

export function isArithmetic(operator: Each["operator"]): operator is Arithmetic {
  return ["+", "-", "*", "/"].includes(operator);
}

/** The expression, if it changes the graph or a table. */
export function asAction(expression: Expression): Fill | Each | Regroup | undefined {
  return match(expression)
    .with({ kind: P.union("fill", "collect", "intersect") }, (action) => action)
    .with({ kind: "each" }, (each) => (isComparator(each.operator) ? undefined : each))
    .otherwise(() => undefined);
}

/** A condition, split at its outermost `AND`s. */
export function partsOf(condition: Expression): Expression[] {
  return condition.kind === "and" ? condition.operands.flatMap(partsOf) : [condition];
}

/** The operand that `e == null` or `e != null` tests. */
export function nullTestedBy({
  left,
  operator,
  right,
}: Extract<Expression, { kind: "comparison" }>): Expression | undefined {
  const isNull = (side: Expression): boolean => side.kind === "literal" && side.value === null;
  if (operator !== "==" && operator !== "!=") return undefined;
  return isNull(right) ? left : isNull(left) ? right : undefined;
}

function operandsOf(expression: Expression): readonly Expression[] {
  return match(expression)
    .with({ kind: P.union("negation", "isNull", "matches") }, ({ operand }) => [operand])
    .with({ kind: "arithmetic" }, ({ first, links }) => [first, ...links.map(({ operand }) => operand)])
    .with({ kind: P.union("comparison", "each") }, ({ left, right }) => [left, right])
    .with({ kind: P.union("and", "or") }, ({ operands }) => operands)
    .with({ kind: "fill" }, ({ property }) => [property])
    .with({ kind: P.union("literal", "property", "name", "is", "id", "labels", "exists") }, () => [])
    .with({ kind: P.union("inLabels", "inId", "collect", "intersect") }, () => [])
    .exhaustive();
}

export function textsOf(names: readonly (Name | undefined)[]): string[] {
  return names.flatMap((name) => name?.text ?? []);
}

export function variablesIn(expression: Expression): string[] {
  if (!("variable" in expression)) return operandsOf(expression).flatMap(variablesIn);
  return textsOf([expression.variable, "other" in expression ? expression.other : undefined]);
}

export function variablesOn({ start, steps }: Path): string[] {
  return textsOf([
    start.variable,
    ...steps.flatMap(({ relationship, node }) => [relationship.variable, node.variable]),
  ]);
}

/** Only arithmetic can fail. */
export function canFail(expression: Expression): boolean {
  return expression.kind === "arithmetic" || expression.kind === "negation" || operandsOf(expression).some(canFail);
}
