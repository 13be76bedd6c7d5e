import type { Columns } from "./columns.js";
import type { Expressions } from "./expressions.js";
import type { Joins } from "./joins.js";
import type { Tables } from "./tables.js";

/** What the operations of one program are lowered with. */
export interface Context {
  readonly columns: Columns;
  readonly tables: Tables;
  readonly joins: Joins;
  readonly expressions: Expressions;
}

/** The columns of these variables, each once. */
export function columnsOf(variables: readonly string[], { columns }: Context): string[] {
  return [...new Set(variables.map((variable) => columns.of(variable)))];
}
