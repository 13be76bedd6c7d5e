import type { Graph, Neighbours } from "@minigql/graph/internal";
import { EdgeReader } from "../../neighbours/edge-reader.js";

/** What a letter of an automaton allows in a search. `Row` is what its conditions may read besides the graph. */
export interface Moves<Row = undefined> {
  /** The node that each move from a node ends at, and its edges. Valid until the next call. */
  from(node: number, row: Row): Neighbours;
  /** Where the moves from all these nodes end. It is there if that costs less than asking for each. */
  readonly endsFrom?: (nodes: Int32Array, row: Row) => Int32Array;
}

/** A step along an edge with this label, or with any. It serves while the graph holds still. */
export function edgeMoves(graph: Graph, label?: string, direction: "right" | "left" | "either" = "right"): Moves {
  const labels = label === undefined ? undefined : ({ kind: "label", name: label } as const);
  const reader = new EdgeReader(graph, { labels, direction }, "start");
  return { from: (node) => reader.read(node) };
}
