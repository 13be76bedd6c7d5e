import { Fault } from "@minigql/diagnostics";
import type { Graph } from "@minigql/graph";
import { IntList } from "@minigql/graph/internal";
import { arcCountAt } from "../network/arcs.js";
import { type Network, readNetwork } from "../network/network.js";
import type { Selection } from "../network/selection.js";
import { Pace, type Work } from "../work.js";

const MOST_NODES_NAMED = 8;

/** Each node that still waits does so for another that waits, so walking back from one must come round. */
function findCycle({ nodeCount, offsets, targets }: Network, waitingFor: Int32Array): number[] {
  const previous = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    if (waitingFor[node] === 0) continue;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) previous[targets[arc]] = node;
  }
  let start = waitingFor.findIndex((count) => count > 0);
  for (const isSeen = new Uint8Array(nodeCount); !isSeen[start]; start = previous[start]) isSeen[start] = 1;
  const backwards: number[] = [];
  for (let node = previous[start]; node !== start; node = previous[node]) backwards.push(node);
  return [start, ...backwards.reverse()];
}

function cycleFault({ nodes }: Graph, cycle: readonly number[]): Fault {
  const names = cycle.slice(0, MOST_NODES_NAMED).map((id) => nodes.describe(id));
  if (cycle.length > names.length) names.push(`${cycle.length - names.length} more`);
  return new Fault(
    "NoTopologicalOrder",
    `there is no topological order, as the edges form a cycle: ${[...names, names[0]].join(" -> ")}`,
    "the strong components show which nodes share a cycle",
  );
}

function requireDirected({ nodes, edges }: Graph, network: Network): void {
  const edge = network.edges.find((id) => edges.isUndirected(id));
  if (edge === undefined) return;
  const ends = [edges.sourceOf(edge), edges.targetOf(edge)].map((id) => nodes.describe(id));
  throw new Fault(
    "NoTopologicalOrder",
    `there is no topological order, as the \`${edges.labelOf(edge)}\` edge between ${ends.join(" and ")} is undirected`,
  );
}

/** The ids of the nodes, each edge's source before its target, by Kahn's algorithm. */
export function* topologicalOrder(graph: Graph, { label, relation }: Selection = {}): Work<Int32Array> {
  const network = yield* readNetwork(graph, { label, relation, direction: "outgoing" });
  requireDirected(graph, network);
  const { nodeCount, nodes, offsets, targets } = network;
  const waitingFor = new Int32Array(nodeCount);
  for (let arc = 0; arc < targets.length; arc++) waitingFor[targets[arc]]++;
  const order = new IntList();
  for (let node = 0; node < nodeCount; node++) if (waitingFor[node] === 0) order.push(node);
  const pace = new Pace();
  for (let at = 0; at < order.length; at++) {
    const node = order.data[at];
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (--waitingFor[targets[arc]] === 0) order.push(targets[arc]);
    }
    if (pace.isDueAfter(1 + arcCountAt(network, node))) yield;
  }
  if (order.length === nodeCount) return order.view().map((node) => nodes[node]);
  const cycle = findCycle(network, waitingFor).map((node) => nodes[node]);
  throw cycleFault(graph, cycle);
}
