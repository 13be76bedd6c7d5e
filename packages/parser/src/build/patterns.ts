import { type Span, spanning } from "@minigql/diagnostics/internal";
import { fail } from "../errors/fault.js";
import { quote } from "../errors/quote.js";
import type { Token } from "../lexer/token.js";
import type { Name } from "../tree/node.js";
import type { EdgePattern, LabelExpression, NodePattern, Pattern, Repetition, Step } from "../tree/patterns.js";
import { number } from "./literals.js";

export type EdgeDetail = Omit<EdgePattern, "direction" | "span">;
export type Search = Pick<Pattern, "selector" | "mode">;

export function edge(direction: EdgePattern["direction"], detail: EdgeDetail | undefined, span: Span): EdgePattern {
  return { direction, ...detail, span };
}

export function quantifiedEdge(edge: EdgePattern, repetition: Repetition, span: Span): EdgePattern {
  if (!edge.repetition) return { ...edge, repetition, span };
  const message = "this edge has both a length in its brackets and a quantifier after them";
  const hint = "keep one of the two, as in `-[:road*1..3]->` or `-[:road]->{1,3}`";
  fail({ code: "InvalidRelationshipPattern", message, hint }, span);
}

export function range(min: number, max: number | undefined, span: Span): Repetition {
  if (max === undefined || min <= max) return { min, max };
  const message = "this quantifier's lower bound is above its upper bound";
  fail({ code: "InvalidRelationshipPattern", message, hint: `did you mean \`{${max},${min}}\`?` }, span);
}

/** A node that is not written is empty, and has the place of its neighbour. */
export function step(edge: Step["edge"], node?: NodePattern): Step {
  return { edge, node: node ?? { span: edge.span } };
}

export function stepsIntoGroup(edge: EdgePattern | undefined, group: Step): Step[] {
  return edge ? [step(edge), group] : [group];
}

export function path(start: NodePattern | undefined, steps: readonly Step[][], span: Span): Pattern {
  return { start: start ?? { span: steps[0][0].edge.span }, steps: steps.flat(), span };
}

/** A path in an expression cannot be `cheapest`, and `(a)-[cost -1]-(b)` is arithmetic there. */
export function operandPath(start: NodePattern, steps: readonly Step[][], span: Span): Pattern {
  const pattern = path(start, steps, span);
  const costly = pattern.steps.find(({ edge }) => !("group" in edge) && edge.cost);
  if (!costly) return pattern;
  const message = "an edge in an expression cannot have a cost";
  const hint = "`cost` belongs in a `cheapest` path, as in `match p = cheapest (a) -[r cost r.km]->+ (b)`";
  fail({ code: "InvalidRelationshipPattern", message, hint }, costly.edge.span);
}

export function countedShortest(count: Token): Pattern["selector"] {
  if (number(count) === 1n) return "any shortest";
  const message = `\`shortest\` can only be followed by the count 1, but found ${quote(count.text)}`;
  const hint =
    "write `any shortest` or `all shortest`; for the next best, use `trail` with `order by length(p) limit 3`";
  fail({ code: "UnexpectedSyntax", message, hint }, count.span);
}

export function namedPattern(variable: Name, pattern: Pattern, span: Span): Pattern {
  return { variable, ...pattern, span };
}

export function searchedPattern(search: Search, pattern: Pattern, span: Span): Pattern {
  return { ...search, ...pattern, span };
}

export function shortestPattern(shortest: Pattern["shortest"], pattern: Pattern, span: Span): Pattern {
  return { shortest, ...pattern, span };
}

/** A bound of `*1..3` or `{1,3}`. No path is as long as the largest safe integer, so a larger bound means the same as that. */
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
