import { Fault } from "@minigql/diagnostics";
import type { Graph } from "@minigql/graph";
import { formatValue, IntList } from "@minigql/graph/internal";
import { type Arcs, arcCountAt, strengthsOf } from "../network/arcs.js";
import { contract } from "../network/contract.js";
import { readNetwork } from "../network/network.js";
import { eachAlone, type Partition, partitionBy } from "../network/partition.js";
import type { Selection, Weighted } from "../network/selection.js";
import type { NodeValues } from "../node-values.js";
import { Pace, type Work } from "../work.js";

export interface CommunityOptions extends Selection, Weighted {
  /** A higher one gives more and smaller communities. By default 1. */
  readonly resolution?: number;
}

/** As a share of the node's strength. A smaller gain may be a rounding error, and could move a node to and fro. */
const SMALLEST_GAIN = 1e-10;

/** The communities of one level, which starts with each node alone. */
class Level {
  readonly communityOf: Int32Array;
  private readonly strengths: Float64Array;
  private readonly totalStrength: number;
  /** By community, the sum of its members' strengths. */
  private readonly volumes: Float64Array;
  /** By community, the weight of its edges to the node at hand. `linked` lists those that have any. */
  private readonly links: Float64Array;
  private readonly linked = new IntList();

  constructor(
    private readonly arcs: Arcs,
    private readonly resolution: number,
  ) {
    this.communityOf = eachAlone(arcs.nodeCount).groupOf;
    this.strengths = strengthsOf(arcs);
    this.totalStrength = this.strengths.reduce((sum, strength) => sum + strength, 0);
    this.volumes = this.strengths.slice();
    this.links = new Float64Array(arcs.nodeCount);
  }

  /** Puts the node in the community where it adds the most modularity, and tells whether that is another one. */
  move(node: number): boolean {
    const { communityOf, volumes, links, linked } = this;
    const strength = this.strengths[node];
    if (strength === 0) return false;
    this.weighLinks(node);
    const home = communityOf[node];
    const expectedShare = this.resolution * (strength / this.totalStrength);
    let best = home;
    let gainToBeat = links[home] - expectedShare * (volumes[home] - strength) + SMALLEST_GAIN * strength;
    for (let at = 0; at < linked.length; at++) {
      const community = linked.data[at];
      const gain = links[community] - expectedShare * volumes[community];
      links[community] = 0;
      if (community === home || gain <= gainToBeat) continue;
      best = community;
      gainToBeat = gain;
    }
    if (best === home) return false;
    volumes[home] -= strength;
    volumes[best] += strength;
    communityOf[node] = best;
    return true;
  }

  private weighLinks(node: number): void {
    const { offsets, targets, weights } = this.arcs;
    const { communityOf, links, linked } = this;
    linked.length = 0;
    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (targets[arc] === node || weights[arc] === 0) continue;
      const community = communityOf[targets[arc]];
      if (links[community] === 0) linked.push(community);
      links[community] += weights[arc];
    }
  }
}

/** Tries to move each node in turn, and again whenever a neighbour has moved elsewhere. */
function* moveNodes(arcs: Arcs, resolution: number): Work<Partition> {
  const { nodeCount, offsets, targets } = arcs;
  const level = new Level(arcs, resolution);
  const { communityOf } = level;
  const isWaiting = new Uint8Array(nodeCount).fill(1);
  const nextRound = new IntList();
  const pace = new Pace();
  for (let round = eachAlone(nodeCount).groupOf; round.length > 0; round = nextRound.drain()) {
    for (const node of round) {
      if (pace.isDueAfter(1 + arcCountAt(arcs, node))) yield;
      isWaiting[node] = 0;
      if (!level.move(node)) continue;
      for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
        const neighbour = targets[arc];
        if (isWaiting[neighbour] || communityOf[neighbour] === communityOf[node]) continue;
        isWaiting[neighbour] = 1;
        nextRound.push(neighbour);
      }
    }
  }
  return partitionBy(communityOf);
}

/** Groups of densely joined nodes, by the Louvain method without randomness. Direction plays no part. */
export function* communities(graph: Graph, options: CommunityOptions = {}): Work<NodeValues> {
  const { label, relation, weight, resolution = 1 } = options;
  if (!(Number.isFinite(resolution) && resolution > 0)) {
    throw new Fault(
      "InvalidArgumentValue",
      `the resolution must be a finite number, more than 0, but is ${formatValue(resolution)}`,
    );
  }
  const network = yield* readNetwork(graph, { label, relation, weight, direction: "both" });
  let communityOf = eachAlone(network.nodeCount).groupOf;
  for (let arcs: Arcs = network; ; ) {
    const partition = yield* moveNodes(arcs, resolution);
    if (partition.groupCount === arcs.nodeCount) return { nodes: network.nodes, values: communityOf };
    communityOf = communityOf.map((community) => partition.groupOf[community]);
    arcs = yield* contract(arcs, partition, (left, right) => left + right);
  }
}
