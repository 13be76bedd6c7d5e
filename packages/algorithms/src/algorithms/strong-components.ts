import type { Graph } from "@minigql/graph";
import { IntList, NONE } from "@minigql/graph/internal";
import { readNetwork } from "../network/network.js";
import { partitionBy } from "../network/partition.js";
import type { Selection } from "../network/selection.js";
import type { NodeValues } from "../node-values.js";
import { Pace, type Work } from "../work.js";

/** Groups the nodes that can all reach each other, by Tarjan's algorithm on a stack of its own. */
export function* strongComponents(graph: Graph, { label, relation }: Selection = {}): Work<NodeValues> {
  const { nodeCount, nodes, offsets, targets } = yield* readNetwork(graph, { label, relation, direction: "outgoing" });
  const visitTime = new Int32Array(nodeCount).fill(NONE);
  const earliestReached = new Int32Array(nodeCount);
  const rootOf = new Int32Array(nodeCount).fill(NONE);
  const nextArc = offsets.slice();
  const path = new IntList();
  const unassigned = new IntList();
  let time = 0;

  const enter = (node: number): void => {
    visitTime[node] = time;
    earliestReached[node] = time++;
    path.push(node);
    unassigned.push(node);
  };
  const leave = (node: number): void => {
    path.length--;
    if (earliestReached[node] < visitTime[node]) return;
    while (rootOf[node] === NONE) rootOf[unassigned.data[--unassigned.length]] = node;
  };
  const advance = (node: number): void => {
    const target = targets[nextArc[node]];
    if (visitTime[target] === NONE) {
      // The arc stays next, so that it is looked at again once its target has been left.
      enter(target);
      return;
    }
    if (rootOf[target] === NONE) earliestReached[node] = Math.min(earliestReached[node], earliestReached[target]);
    nextArc[node]++;
  };

  const pace = new Pace();
  for (let start = 0; start < nodeCount; start++) {
    if (visitTime[start] === NONE) enter(start);
    while (path.length > 0) {
      const node = path.data[path.length - 1];
      if (nextArc[node] < offsets[node + 1]) advance(node);
      else leave(node);
      if (pace.isDueAfter(1)) yield;
    }
  }
  return { nodes, values: partitionBy(rootOf).groupOf };
}
