import type { Query } from "@minigql/parser";
import type { Element } from "../syntax/tree.js";

/** Rows that one step has worked out. Later ones read them by calling the procedure of this name. */
export interface Stored {
  readonly name: string;
  readonly columns: readonly { readonly name: string; readonly element?: Element }[];
  /** The procedure's arguments pick the rows with these values in the first so many columns. */
  readonly keys: number;
}

/** What becomes of the rows that a step returns. */
export type Outcome =
  | { readonly kind: "store"; readonly table: Stored }
  /**
   * The first column is an element that now has the properties. If it may have been given several values, the next
   * `owners` columns tell whose they are, and a column follows for each property.
   */
  | {
      readonly kind: "written";
      readonly element: Element;
      readonly properties: readonly string[];
      readonly owners: number;
    }
  | { readonly kind: "deleted" }
  /** One row, with the set of each variable as a list. */
  | { readonly kind: "sets"; readonly variables: readonly string[] }
  | { readonly kind: "nothing" };

/** One statement for the shared engine. */
export interface Step {
  readonly query: Query;
  readonly reads: readonly Stored[];
  readonly outcome: Outcome;
}
