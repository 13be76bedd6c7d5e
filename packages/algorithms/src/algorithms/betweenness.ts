import { Fault } from "@minigql/diagnostics";
import type { Graph } from "@minigql/graph";
import { withoutParallels } from "../network/contract.js";
import { readNetwork } from "../network/network.js";
import type { Directed, Selection, Weighted } from "../network/selection.js";
import { ShortestPaths } from "../network/shortest-paths.js";
import type { NodeValues } from "../node-values.js";
import type { Work } from "../work.js";

/** Adds each node's share of the paths from one source, from the farthest node back. `credits` is scratch space. */
function addShares(paths: ShortestPaths, credits: Float64Array, scores: Float64Array): void {
  const { reached, counts, steps, firstStep } = paths;
  for (let at = reached.length - 1; at > 0; at--) {
    const node = reached.data[at];
    if (counts[node] === Number.POSITIVE_INFINITY) {
      throw new Fault("NumberOutOfRange", "two nodes have more shortest paths between them than a float can count");
    }
    let onward = 0;
    for (let step = firstStep[at]; step < firstStep[at + 1]; step++) onward += credits[steps[step]];
    scores[node] += counts[node] * onward;
    credits[node] = 1 / counts[node] + onward;
  }
}

/**
 * For each node, the sum over all pairs of other nodes of the share of their shortest paths that pass through it, by
 * Brandes's algorithm. A weight is a length. Parallel edges make no further paths.
 */
export function* betweenness(graph: Graph, options: Selection & Weighted & Directed = {}): Work<NodeValues> {
  const { label, relation, weight, direction = "outgoing" } = options;
  const network = yield* readNetwork(graph, { label, relation, weight, direction, allowsZeroWeight: false });
  const { nodeCount, nodes, edges } = network;
  const paths = new ShortestPaths(yield* withoutParallels(network));
  const credits = new Float64Array(nodeCount);
  const scores = new Float64Array(nodeCount);
  for (let source = 0; source < nodeCount; source++) {
    if (weight === undefined) paths.searchByHops(source);
    else paths.searchByWeight(source);
    addShares(paths, credits, scores);
    yield;
  }
  // Without directions, the two orders of a pair are one pair.
  const isUndirected = direction === "both" || edges.every((edge) => graph.edges.isUndirected(edge));
  return { nodes, values: isUndirected ? scores.map((score) => score / 2) : scores };
}
