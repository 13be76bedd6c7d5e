// In the body of a LET, `a * b` is a product of numbers or a repetition followed by a unit.
import { fail } from "@minigql/dialect/internal";
import type * as Tree from "../syntax/tree.js";

export function withoutBrackets(expression: Tree.Expression): Tree.Expression {
  return expression.kind === "brackets" ? withoutBrackets(expression.operand) : expression;
}

function isMultiplication(expression: Tree.Expression): expression is Tree.Chain {
  return expression.kind === "product" && expression.links.at(-1)?.operator === "*";
}

/** The leftmost factor, if the outermost operator is `*`. */
export function firstFactor(expression: Tree.Expression): Tree.Expression | undefined {
  const inner = withoutBrackets(expression);
  return isMultiplication(inner) ? (firstFactor(inner.operand) ?? withoutBrackets(inner.operand)) : undefined;
}

function unitOf(factor: Tree.Expression, operator = "*"): Tree.Pattern {
  if (operator === "*" && (factor.kind === "call" || factor.kind === "brackets")) return asPattern(factor);
  const message = "expected `.`, a call or a test in brackets, as this is a regular expression";
  fail("syntax", { code: "UnexpectedSyntax", message }, factor.span);
}

export function asPattern(expression: Tree.Expression): Tree.Pattern {
  const inner = withoutBrackets(expression);
  if (inner.kind === "call") return inner;
  if (!isMultiplication(inner)) return { kind: "test", condition: inner, span: expression.span };
  const units = [unitOf(inner.operand), ...inner.links.map(({ operand, operator }) => unitOf(operand, operator))];
  const items = units.map(
    (operand, at): Tree.Pattern => (at < inner.links.length ? { kind: "star", operand, span: operand.span } : operand),
  );
  return { kind: "sequence", items, span: inner.span };
}
