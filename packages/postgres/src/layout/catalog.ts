import { EMPTY_SCHEMA, type IndexDefinition, type ScalarKind, type Schema } from "@minigql/graph/internal";

/** `null[]` is a list without a value in it, and `boxed` one that is nested or mixed. */
export type ColumnType = ScalarKind | `${ScalarKind | "null"}[]` | "boxed";

/** The values of one type that an attribute has in one table. */
export interface Column {
  readonly name: string;
  readonly attribute: string;
  readonly type: ColumnType;
  /** How many rows have a value. */
  readonly count: number;
  /** Of numbers that are all finite: none is further from 0. */
  readonly bound?: number;
  /** Whether a string has a character from U+E000 to U+FFFF. */
  readonly hasHighCharacters?: boolean;
  readonly isUnique?: boolean;
  readonly isIndexed?: boolean;
}

/** The nodes that have exactly these labels, or the edges that have this one. */
export interface Table {
  /** Its place among the tables of its element. */
  readonly number: number;
  readonly name: string;
  readonly labels: readonly string[];
  readonly count: number;
  readonly columns: readonly Column[];
}

/** The edges of one table that lead from one table of nodes to another. */
export interface Link {
  readonly source: number;
  readonly target: number;
  readonly count: number;
  /** By column, how many of them have a value. */
  readonly counts: readonly number[];
}

export interface EdgeTable extends Table {
  readonly links: readonly Link[];
  readonly hasParallelEdges: boolean;
}

/** All that is known of a stored graph without reading its tables. */
export interface Catalog {
  /** The PostgreSQL schema that holds the tables. */
  readonly namespace: string;
  readonly tables: { readonly node: readonly Table[]; readonly edge: readonly EdgeTable[] };
  /** The attributes in the order in which they are shown. */
  readonly attributes: Readonly<Record<Element, readonly string[]>>;
  readonly nextIds: Readonly<Record<Element, number>>;
  readonly schema: Schema;
  /** The declared types, as they were written. */
  readonly declarations: Schema;
  readonly indexes: readonly IndexDefinition[];
  /** What the importer wants to remember. */
  readonly notes: Readonly<Record<string, string>>;
}

export type Element = "node" | "edge";

export const EMPTY_CATALOG: Catalog = {
  namespace: "minigql",
  tables: { node: [], edge: [] },
  attributes: { node: [], edge: [] },
  nextIds: { node: 0, edge: 0 },
  schema: EMPTY_SCHEMA,
  declarations: EMPTY_SCHEMA,
  indexes: [],
  notes: {},
};
