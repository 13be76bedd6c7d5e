import type { Value } from "../values/value.js";

export interface NodeRow {
  readonly line: number;
  readonly labels: readonly string[];
  /** What edges call the node, within the space of its file. */
  readonly name?: string;
  readonly key?: string;
  readonly values: readonly Value[];
}

export interface EdgeRow {
  readonly line: number;
  readonly label: string;
  readonly source: string;
  readonly target: string;
  readonly isUndirected: boolean;
  readonly values: readonly Value[];
}

/** An end is the node of that name in the space, or else the one node with that key and the label. */
export interface EndRule {
  readonly space?: string;
  readonly label?: string;
}

export interface RowFile {
  readonly file: string;
  /** The names of each row's values. */
  readonly attributes: readonly string[];
}

export interface Mention {
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

/** Takes in a graph a few rows at a time, all nodes first, and joins the edges to them itself. */
export interface GraphSink {
  hasLabel(label: string): boolean;
  addNodes(origin: RowFile & { readonly space?: string }, rows: readonly NodeRow[]): Promise<void>;
  /** The first two nodes that have one name in one space. */
  findNamesakes(): Promise<readonly [Mention, Mention] | undefined>;
  addEdges(origin: RowFile, rows: readonly EdgeRow[]): Promise<void>;
  /**
   * Joins the edges of the last file to their nodes, or tells of the first end that does not name exactly one.
   * If it `implies`, a name that is not found makes a new node.
   */
  joinEdges(
    ends: readonly [source: EndRule, target: EndRule],
    implies: boolean,
  ): Promise<(Mention & { readonly end: "source" | "target"; readonly found: number }) | undefined>;
  impliedNodes(): AsyncIterable<readonly Mention[]>;
  /** Ends the import, and gives each implied node one attribute that is made of its name. */
  addImpliedNodes(attribute: string, valueFor: (name: string) => Value): Promise<void>;
}
