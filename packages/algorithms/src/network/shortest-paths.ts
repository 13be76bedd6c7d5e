import { Fault } from "@minigql/diagnostics";
import { formatValue, IntList } from "@minigql/graph/internal";
import type { Arcs } from "./arcs.js";
import { NodeHeap } from "./node-heap.js";

const UNREACHED = Number.POSITIVE_INFINITY;

function lostInRounding(weight: number, distance: number): Fault {
  return new Fault(
    "NumberOutOfRange",
    `a weight of ${formatValue(weight)} is too small to add to a path of length ${formatValue(distance)}`,
  );
}

/** All shortest paths from one source at a time. A search takes time only for the part that it reaches. */
export class ShortestPaths {
  /** The nodes by distance, the source first. */
  readonly reached: IntList = new IntList();
  /** By node, how many shortest paths lead to it. */
  readonly counts: Float64Array;
  /** Shortest paths go on from the nth node reached to the nodes in `steps` from `firstStep[n]` up to the next's. */
  readonly steps: Int32Array;
  readonly firstStep: Int32Array;
  private readonly distances: Float64Array;
  private readonly heap: NodeHeap;

  constructor(private readonly arcs: Arcs) {
    this.counts = new Float64Array(arcs.nodeCount);
    this.steps = new Int32Array(arcs.targets.length);
    this.firstStep = new Int32Array(arcs.nodeCount + 1);
    this.distances = new Float64Array(arcs.nodeCount).fill(UNREACHED);
    this.heap = new NodeHeap(this.distances);
  }

  /** Breadth first. */
  searchByHops(source: number): void {
    const { offsets, targets } = this.arcs;
    const { reached, distances, counts, steps, firstStep } = this;
    this.restartAt(source);
    reached.push(source);
    let stepCount = 0;
    for (let at = 0; at < reached.length; at++) {
      const node = reached.data[at];
      const distance = distances[node] + 1;
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const target = targets[arc];
        if (distances[target] < distance) continue;
        if (distances[target] === UNREACHED) reached.push(target);
        distances[target] = distance;
        counts[target] += counts[node];
        steps[stepCount++] = target;
      }
      firstStep[at + 1] = stepCount;
    }
  }

  /** By Dijkstra's algorithm. The weights must be more than 0. */
  searchByWeight(source: number): void {
    const { offsets, targets, weights } = this.arcs;
    const { reached, distances, heap } = this;
    this.restartAt(source);
    heap.offer(source);
    while (heap.size > 0) {
      const node = heap.take();
      reached.push(node);
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const distance = distances[node] + weights[arc];
        if (distance >= distances[targets[arc]]) continue;
        distances[targets[arc]] = distance;
        heap.offer(targets[arc]);
      }
    }
    this.traceSteps();
  }

  private traceSteps(): void {
    const { offsets, targets, weights } = this.arcs;
    const { reached, distances, counts, steps, firstStep } = this;
    let stepCount = 0;
    for (let at = 0; at < reached.length; at++) {
      const node = reached.data[at];
      const distance = distances[node];
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const target = targets[arc];
        if (distance + weights[arc] !== distances[target] || target === node) continue;
        if (distance === distances[target]) throw lostInRounding(weights[arc], distance);
        counts[target] += counts[node];
        steps[stepCount++] = target;
      }
      firstStep[at + 1] = stepCount;
    }
  }

  private restartAt(source: number): void {
    const { reached, distances, counts } = this;
    while (reached.length > 0) {
      const node = reached.data[--reached.length];
      distances[node] = UNREACHED;
      counts[node] = 0;
    }
    distances[source] = 0;
    counts[source] = 1;
  }
}
