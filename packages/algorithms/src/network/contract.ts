import { NONE } from "@minigql/graph/internal";
import { Pace, type Work } from "../work.js";
import { type Arcs, arcCountAt } from "./arcs.js";
import { eachAlone, type Partition } from "./partition.js";

/** Makes one node of each group, and one arc of those that are then parallel. Arcs within a group become a loop. */
export function* contract(
  arcs: Arcs,
  { groupOf, groupCount }: Partition,
  combine: (left: number, right: number) => number,
): Work<Arcs> {
  const firstMember = new Int32Array(groupCount).fill(NONE);
  const nextMember = new Int32Array(arcs.nodeCount);
  for (let node = arcs.nodeCount - 1; node >= 0; node--) {
    nextMember[node] = firstMember[groupOf[node]];
    firstMember[groupOf[node]] = node;
  }

  const offsets = new Int32Array(groupCount + 1);
  const targets = new Int32Array(arcs.targets.length);
  const weights = new Float64Array(arcs.targets.length);
  const latestArcTo = new Int32Array(groupCount).fill(NONE);
  const pace = new Pace();
  let end = 0;
  for (let group = 0; group < groupCount; group++) {
    for (let node = firstMember[group]; node !== NONE; node = nextMember[node]) {
      for (let arc = arcs.offsets[node]; arc < arcs.offsets[node + 1]; arc++) {
        const target = groupOf[arcs.targets[arc]];
        const twin = latestArcTo[target];
        if (twin >= offsets[group]) {
          weights[twin] = combine(weights[twin], arcs.weights[arc]);
        } else {
          latestArcTo[target] = end;
          targets[end] = target;
          weights[end++] = arcs.weights[arc];
        }
      }
      if (pace.isDueAfter(1 + arcCountAt(arcs, node))) yield;
    }
    offsets[group + 1] = end;
  }
  return { nodeCount: groupCount, offsets, targets: targets.subarray(0, end), weights: weights.subarray(0, end) };
}

/** Keeps the lightest of each set of parallel arcs. */
export function withoutParallels(arcs: Arcs): Work<Arcs> {
  return contract(arcs, eachAlone(arcs.nodeCount), Math.min);
}
