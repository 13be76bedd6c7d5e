import type { Vector } from "../columns/vector.js";
import type { CatalogState } from "../schema/catalog.js";
import type { IndexDefinition } from "../store/indexes.js";

/** A column: an attribute, a note, or the keys of the nodes. */
export interface ColumnName {
  readonly element: "node" | "edge";
  readonly role: "attribute" | "note" | "key";
  readonly name: string;
}

/**
 * What a graph knows besides its elements. Each part is plain data, and is replaced whole when it changes.
 * @internal
 */
export interface Definitions {
  readonly nodeTypes: CatalogState;
  readonly relationTypes: CatalogState;
  readonly indexes: readonly IndexDefinition[];
  readonly notes: readonly (readonly [name: string, text: string])[];
}

/**
 * A piece of a graph, or of what a transaction did to one. New elements take the next ids, and their `runs` are pairs
 * of a position in `shapes` and a count. The arrays may be the store's own, and so hold only until its next write.
 */
export type Change =
  /** How many edges of each label are to come, so that the store grows once. */
  | { readonly kind: "reserve"; readonly edges: readonly (readonly [label: string, count: number])[] }
  | { readonly kind: "nodes"; readonly shapes: readonly (readonly string[])[]; readonly runs: Int32Array }
  | {
      readonly kind: "edges";
      readonly shapes: readonly { readonly label: string; readonly undirected: boolean }[];
      readonly runs: Int32Array;
      readonly sources: Int32Array;
      readonly targets: Int32Array;
    }
  | { readonly kind: "relabel"; readonly labels: readonly string[]; readonly ids: Int32Array }
  | { readonly kind: "remove"; readonly element: "node" | "edge"; readonly ids: Int32Array }
  /** Attributes are listed in the order in which they came about, with or without a value. */
  | { readonly kind: "attributes"; readonly element: "node" | "edge"; readonly names: readonly string[] }
  /** Values for the new elements from `first` on. A null row says nothing. More may follow, up to the id `end`. */
  | {
      readonly kind: "fill";
      readonly column: ColumnName;
      readonly first: number;
      readonly end: number;
      readonly values: Vector;
    }
  /** A null row unsets. */
  | { readonly kind: "set"; readonly column: ColumnName; readonly ids: Int32Array; readonly values: Vector }
  | { readonly kind: "define"; readonly definitions: Partial<Definitions> };
