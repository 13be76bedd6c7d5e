import type { Span } from "@minigql/diagnostics";
import type { Expression } from "./expressions.js";
import type { Name, Syntax } from "./node.js";
import type { Pattern } from "./patterns.js";

export interface ProjectionItem {
  readonly expression: Expression;
  readonly alias?: Name;
  /** The expression exactly as written, which names the column when there is no alias. */
  readonly text: string;
}

export interface SortItem {
  readonly expression: Expression;
  readonly descending: boolean;
}

export interface Projection {
  readonly distinct: boolean;
  readonly star: boolean;
  readonly items: readonly ProjectionItem[];
  readonly orderBy: readonly SortItem[];
  readonly skip?: Expression;
  readonly limit?: Expression;
}

export type SetItem =
  | Syntax<"attribute", { subject: Expression; name: Name; value: Expression }>
  /** `v = map` replaces the attributes, and `v += map` adds to them. */
  | Syntax<"attributes", { variable: Name; value: Expression; replace: boolean }>
  | Syntax<"labels", { variable: Name; labels: readonly Name[] }>;

export type RemoveItem =
  | Syntax<"attribute", { subject: Expression; name: Name }>
  | Syntax<"labels", { variable: Name; labels: readonly Name[] }>;

export interface YieldItem {
  readonly field: Name;
  readonly alias?: Name;
}

/**
 * Clauses stand in any order here, and `where` is always one of its own, also after `match`, `with` and `yield`.
 * The normalizer applies each dialect's order.
 */
export type Clause =
  | Syntax<"match", { optional: boolean; patterns: readonly Pattern[] }>
  | Syntax<"where", { condition: Expression }>
  | Syntax<"create", { patterns: readonly Pattern[] }>
  | Syntax<"merge", { pattern: Pattern; onCreate: readonly SetItem[]; onMatch: readonly SetItem[] }>
  | Syntax<"set", { items: readonly SetItem[] }>
  | Syntax<"remove", { items: readonly RemoveItem[] }>
  /** The core's `delete (s) -[:r]-> (t)` has a pattern expression as its target. */
  | Syntax<"delete", { detach: boolean; targets: readonly Expression[] }>
  | Syntax<"with" | "return", Projection>
  | Syntax<"unwind", { list: Expression; variable: Name }>
  /** `args` is absent when the call has no brackets, and `yields` when it has no `yield`. */
  | Syntax<"call", { procedure: Name; args?: readonly Expression[]; yields?: "*" | readonly YieldItem[] }>
  /** `call (a, b) { … }` has `imports`; `call { … }` has none. A trailing `in transactions …` leaves no trace. */
  | Syntax<"subquery", { optional: boolean; imports?: "*" | readonly Name[]; query: Query }>
  | Syntax<"foreach", { variable: Name; list: Expression; body: readonly Clause[] }>
  | Syntax<"loadCsv", { headers: boolean; source: Expression; variable: Name; delimiter?: string }>;

export interface UnionBranch {
  readonly all: boolean;
  readonly clauses: readonly Clause[];
  /** The place of the word `union`. */
  readonly span: Span;
}

export interface Query {
  readonly clauses: readonly Clause[];
  readonly unions: readonly UnionBranch[];
  readonly span: Span;
}
