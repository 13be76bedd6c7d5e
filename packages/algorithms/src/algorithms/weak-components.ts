import type { Graph } from "@minigql/graph";
import { arcCountAt } from "../network/arcs.js";
import { readNetwork } from "../network/network.js";
import { eachAlone, partitionBy } from "../network/partition.js";
import type { Selection } from "../network/selection.js";
import type { NodeValues } from "../node-values.js";
import { Pace, type Work } from "../work.js";

/** Halves the path on its way up. */
function rootOf(parents: Int32Array, start: number): number {
  let node = start;
  while (parents[node] !== node) {
    parents[node] = parents[parents[node]];
    node = parents[node];
  }
  return node;
}

/** Groups the nodes that edges join, whatever their direction, by union-find. */
export function* weakComponents(graph: Graph, { label, relation }: Selection = {}): Work<NodeValues> {
  const network = yield* readNetwork(graph, { label, relation, direction: "outgoing" });
  const { nodeCount, nodes, offsets, targets } = network;
  const parents = eachAlone(nodeCount).groupOf;
  const pace = new Pace();
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      const near = rootOf(parents, node);
      const far = rootOf(parents, targets[arc]);
      parents[Math.max(near, far)] = Math.min(near, far);
    }
    if (pace.isDueAfter(1 + arcCountAt(network, node))) yield;
  }
  return { nodes, values: partitionBy(parents.map((_, node) => rootOf(parents, node))).groupOf };
}
