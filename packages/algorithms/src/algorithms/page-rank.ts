import { Fault } from "@minigql/diagnostics";
import { formatValue, type Graph } from "@minigql/graph";
import { type Arcs, strengthsOf } from "../network/arcs.js";
import { readNetwork } from "../network/network.js";
import type { Directed, Selection, Weighted } from "../network/selection.js";
import type { NodeValues } from "../node-values.js";
import type { Work } from "../work.js";

export interface PageRankOptions extends Selection, Weighted, Directed {
  /** The chance that a walk follows an edge rather than jumping to any node. By default 0.85. */
  readonly damping?: number;
}

/** The scores have settled once a round changes them by less than this in all. */
const TOLERANCE = 1e-10;
const MOST_ROUNDS = 10_000;

/** One step of the random walk. From a node with no way on, it jumps. */
function spread(arcs: Arcs, strengths: Float64Array, damping: number, scores: Float64Array, next: Float64Array): void {
  const { nodeCount, offsets, targets, weights } = arcs;
  let stranded = 0;
  for (let node = 0; node < nodeCount; node++) if (strengths[node] === 0) stranded += scores[node];
  next.fill((1 - damping + damping * stranded) / nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const strength = strengths[node];
    if (strength === 0) continue;
    const passed = damping * scores[node];
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++)
      next[targets[arc]] += passed * (weights[arc] / strength);
  }
}

function distance(left: Float64Array, right: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < left.length; at++) sum += Math.abs(left[at] - right[at]);
  return sum;
}

/** The share of its time that a random walk spends at each node, by power iteration. The scores add up to 1. */
export function* pageRank(graph: Graph, options: PageRankOptions = {}): Work<NodeValues> {
  const { label, relation, weight, damping = 0.85, direction = "outgoing" } = options;
  if (!(damping >= 0 && damping < 1)) {
    throw new Fault(
      "InvalidArgumentValue",
      `the damping must be at least 0 and less than 1, but is ${formatValue(damping)}`,
    );
  }
  const network = yield* readNetwork(graph, { label, relation, weight, direction });
  const strengths = strengthsOf(network);
  let scores = new Float64Array(network.nodeCount).fill(1 / network.nodeCount);
  let next = new Float64Array(network.nodeCount);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    spread(network, strengths, damping, scores, next);
    if (distance(scores, next) < TOLERANCE) return { nodes: network.nodes, values: next };
    [scores, next] = [next, scores];
    yield;
  }
  throw new Fault(
    "InvalidArgumentValue",
    `PageRank did not settle in ${MOST_ROUNDS} rounds with a damping of ${formatValue(damping)}`,
    "it always does with a damping of 0.99 or less",
  );
}
