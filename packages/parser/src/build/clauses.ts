import { type Span, spanning } from "@minigql/diagnostics/internal";
import { is, type Token } from "../lexer/token.js";
import type { Clause, Projection, Query, SetItem, UnionBranch } from "../tree/clauses.js";
import type { Pattern } from "../tree/patterns.js";

export interface MergeAction {
  readonly on: "create" | "match";
  readonly items: readonly SetItem[];
}

export function merge(pattern: Pattern, actions: readonly MergeAction[], span: Span): Clause {
  const itemsOn = (event: MergeAction["on"]): SetItem[] =>
    actions.flatMap(({ on, items }) => (on === event ? items : []));
  return { kind: "merge", pattern, onCreate: itemsOn("create"), onMatch: itemsOn("match"), span };
}

export function projecting(kind: "with" | "return", projection: Projection, span: Span): Clause {
  return { kind, ...projection, span };
}

export function unionBranch(word: Token, mode: Token | undefined, clauses: readonly Clause[]): UnionBranch {
  return { all: is(mode, "all"), clauses, span: word.span };
}

/** The query of `exists { (a)-->(b) where … }`. */
export function matchQuery(patterns: readonly Pattern[], where: Clause | undefined, span: Span): Query {
  const matchSpan = spanning(span, patterns[patterns.length - 1].span);
  const match: Clause = { kind: "match", optional: false, patterns, span: matchSpan };
  return { clauses: where ? [match, where] : [match], unions: [], span };
}

export function emptyQuery(span: Span): Query {
  return { clauses: [], unions: [], span };
}
