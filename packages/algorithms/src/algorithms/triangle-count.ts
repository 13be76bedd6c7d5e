import type { Graph } from "@minigql/graph";
import { type Arcs, arcCountAt } from "../network/arcs.js";
import { withoutParallels } from "../network/contract.js";
import { readNetwork } from "../network/network.js";
import type { Selection } from "../network/selection.js";
import type { NodeValues } from "../node-values.js";
import { Pace, type Work } from "../work.js";

type Links = Pick<Arcs, "offsets" | "targets">;

/** Keeps each edge only at the end that has fewer. That drops loops, and leaves no node more than √(2m) of m edges. */
function towardsHubs(arcs: Arcs): Links {
  const offsets = new Int32Array(arcs.nodeCount + 1);
  const targets = new Int32Array(arcs.targets.length >> 1);
  let end = 0;
  for (let node = 0; node < arcs.nodeCount; node++) {
    for (let arc = arcs.offsets[node]; arc < arcs.offsets[node + 1]; arc++) {
      const target = arcs.targets[arc];
      const lead = arcCountAt(arcs, target) - arcCountAt(arcs, node);
      if (lead > 0 || (lead === 0 && target > node)) targets[end++] = target;
    }
    offsets[node + 1] = end;
  }
  return { offsets, targets };
}

/** Counts the triangles whose other corners `first` links to, and gives the number of steps that it took. */
function countFrom(first: number, { offsets, targets }: Links, isLinked: Uint8Array, counts: Float64Array): number {
  const seconds = targets.subarray(offsets[first], offsets[first + 1]);
  let steps = 1;
  for (const second of seconds) isLinked[second] = 1;
  for (const second of seconds) {
    for (let arc = offsets[second]; arc < offsets[second + 1]; arc++) {
      if (!isLinked[targets[arc]]) continue;
      counts[first]++;
      counts[second]++;
      counts[targets[arc]]++;
    }
    steps += 1 + offsets[second + 1] - offsets[second];
  }
  for (const second of seconds) isLinked[second] = 0;
  return steps;
}

/** For each node, how many pairs of its neighbours are neighbours. Direction, parallel edges and loops play no part. */
export function* triangleCount(graph: Graph, { label, relation }: Selection = {}): Work<NodeValues> {
  const network = yield* readNetwork(graph, { label, relation, direction: "both" });
  const links = towardsHubs(yield* withoutParallels(network));
  const isLinked = new Uint8Array(network.nodeCount);
  const counts = new Float64Array(network.nodeCount);
  const pace = new Pace();
  for (let node = 0; node < network.nodeCount; node++) {
    if (pace.isDueAfter(countFrom(node, links, isLinked, counts))) yield;
  }
  return { nodes: network.nodes, values: counts };
}
