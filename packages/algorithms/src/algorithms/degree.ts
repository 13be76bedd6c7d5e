import type { Graph } from "@minigql/graph";
import { arcCountAt, strengthsOf } from "../network/arcs.js";
import { readNetwork } from "../network/network.js";
import type { Directed, Selection, Weighted } from "../network/selection.js";
import type { NodeValues } from "../node-values.js";
import type { Work } from "../work.js";

export interface Degrees extends NodeValues {
  /** The sum of the weights of the edges that were counted. */
  readonly strengths: Float64Array;
}

/** The number of edges at each node, by default in both directions, where a loop counts twice. */
export function* degree(graph: Graph, options: Selection & Weighted & Directed = {}): Work<Degrees> {
  const { label, relation, weight, direction = "both" } = options;
  const network = yield* readNetwork(graph, { label, relation, weight, direction });
  const { nodes } = network;
  return { nodes, values: nodes.map((_, node) => arcCountAt(network, node)), strengths: strengthsOf(network) };
}
