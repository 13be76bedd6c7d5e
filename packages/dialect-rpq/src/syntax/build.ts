import { type Span, spanning } from "@minigql/diagnostics/internal";
import { fail } from "@minigql/dialect/internal";
import type { ReaderToken } from "@minigql/parser/internal";
import { intOf } from "../values/item.js";
import { type BinaryOperator, type Expression, type Pattern, type UnaryOperator, WILDCARD } from "./tree.js";

export function textOf({ text }: ReaderToken): string {
  return text;
}

export function literal({ type, text, span }: ReaderToken): Expression {
  if (type === "string") return { kind: "literal", value: text.slice(1, -1).replace(/\\(.)/g, "$1"), span };
  return { kind: "literal", value: type === "int" ? BigInt(text) : text === "true", span };
}

export function range(from: ReaderToken, to: ReaderToken, span: Span): Expression {
  return { kind: "range", from: intOf(from.text), to: intOf(to.text), span };
}

export function chain(operator: BinaryOperator): (values: never[], span: Span) => Expression {
  return ([first, rest], span) => ({ kind: "chain", operator, operands: [first, ...(rest as Expression[])], span });
}

export function repeat(
  operator: UnaryOperator,
  marks: readonly ReaderToken[],
  operand: Expression,
  span: Span,
): Expression {
  return { kind: "repeat", operator, times: marks.length, operand, span };
}

export function bracketed(items: readonly Expression[], span: Span): Expression {
  return items.length === 1 ? items[0] : { kind: "tuple", items, span };
}

export function grouped(items: readonly Pattern[], span: Span): Pattern {
  return items.length === 1 ? items[0] : { kind: "tuple", items, span };
}

/** It runs before the depth of the tree is known, so it does not recurse. */
function refuseRepeats(pattern: Pattern): void {
  const names = new Set<string>();
  const pending = [pattern];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === "tuple") for (const item of part.items.toReversed()) pending.push(item);
    else if (names.has(part.name)) {
      const message = `the name \`${part.name}\` appears twice in this function's pattern`;
      const hint = "choose another name, or write `_`";
      fail("syntax", { code: "VariableAlreadyBound", message, hint }, part.span);
    } else if (part.name !== WILDCARD) names.add(part.name);
  }
}

export function lambda(patterns: readonly Pattern[], body: Expression, span: Span): Expression {
  const pattern: Pattern =
    patterns.length === 0
      ? { kind: "name", name: WILDCARD, span }
      : grouped(patterns, spanning(patterns[0].span, patterns[patterns.length - 1].span));
  refuseRepeats(pattern);
  return { kind: "function", pattern, body, span };
}
