import { type Span, spanning } from "@minigql/diagnostics";
import { fail } from "../errors/fault.js";
import { quote } from "../errors/quote.js";
import type { Token } from "../lexer/token.js";
import type { Name } from "../tree/node.js";
import type { EdgePattern, LabelExpression, Pattern } from "../tree/patterns.js";
import { number } from "./literals.js";

export type EdgeDetail = Omit<EdgePattern, "direction" | "span">;

export function edge(direction: EdgePattern["direction"], detail: EdgeDetail | undefined, span: Span): EdgePattern {
  return { direction, ...detail, span };
}

export function namedPattern(variable: Name, pattern: Pattern, span: Span): Pattern {
  return { variable, ...pattern, span };
}

export function shortestPattern(shortest: Pattern["shortest"], pattern: Pattern, span: Span): Pattern {
  return { shortest, ...pattern, span };
}

/** A bound of `*1..3`. No path is as long as the largest safe integer, so a larger bound means the same as that. */
export function bound(token: Token): number {
  const value = number(token);
  if (typeof value === "bigint") return Math.min(Number(value), Number.MAX_SAFE_INTEGER);
  const message = `the length of a path is a whole number, but found ${quote(token.text)}`;
  fail({ code: "InvalidRelationshipPattern", message }, token.span);
}

export function labelGroup(
  kind: "and" | "or",
  head: LabelExpression,
  rest: readonly LabelExpression[],
  span: Span,
): LabelExpression {
  return { kind, operands: [head, ...rest], span };
}

export function negatedLabel(marks: readonly Token[], label: LabelExpression, whole: Span): LabelExpression {
  return marks.reduceRight(
    (operand: LabelExpression, mark): LabelExpression => ({ kind: "not", operand, span: spanning(mark.span, whole) }),
    label,
  );
}
