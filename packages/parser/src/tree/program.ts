import type { Dialect } from "../dialects.js";
import type { Query } from "./clauses.js";
import type { Name, Syntax } from "./node.js";

/** Any name is read as a type here; the typechecker knows which exist. */
export type TypeExpression = Syntax<"named", { name: string }> | Syntax<"list", { element: TypeExpression }>;

export interface AttributeDeclaration {
  readonly name: Name;
  readonly type: TypeExpression;
  /** Written `T?`. */
  readonly optional: boolean;
  /** Written `T key`. */
  readonly key?: boolean;
}

export type Declaration =
  | Syntax<"nodeType", { label: Name; attributes: readonly AttributeDeclaration[] }>
  | Syntax<"relationType", { source: Name; label: Name; target: Name; attributes: readonly AttributeDeclaration[] }>;

/** The `(v:Label)` or `()-[v:Label]-()` of an index or constraint, and its `v.attribute` list. */
export interface IndexTarget {
  readonly element: "node" | "edge";
  readonly variable: Name;
  readonly label: Name;
  readonly attributes: readonly { readonly variable: Name; readonly name: Name }[];
}

/** `unique` tells a uniqueness constraint from an index. */
export type IndexCommand =
  | Syntax<"createIndex", { unique: boolean; name?: Name; ifNotExists: boolean; target: IndexTarget }>
  /** The older `drop index on :Label(a)` has a `target` to look for, and its `name` only describes that target. */
  | Syntax<"dropIndex", { unique: boolean; name: Name; ifExists: boolean; target?: IndexTarget }>
  | Syntax<"showIndexes", { unique: boolean }>;

export type Statement =
  | Syntax<"query", { declarations: readonly Declaration[]; query: Query }>
  | Syntax<"transaction", { action: "begin" | "commit" | "rollback" }>
  | IndexCommand;

export interface Program {
  readonly dialect: Dialect;
  /** Empty statements are left out, but a text with no other has one empty query. */
  readonly statements: readonly Statement[];
}
