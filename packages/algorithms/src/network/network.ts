import { type Adjacency, type Graph, IntList, Neighbours, NONE, type Side } from "@minigql/graph/internal";
import { Pace, type Work } from "../work.js";
import type { Arcs } from "./arcs.js";
import { type Direction, requireDirection, type Selection, selectNodes, selectRelations } from "./selection.js";
import { weightsOf } from "./weights.js";

/** The selected part of a graph, with its nodes numbered from 0 without gaps. */
export interface Network extends Arcs {
  /** The graph's id of each node. */
  readonly nodes: Int32Array;
  /** The graph's id of each arc's edge. */
  readonly edges: Int32Array;
}

interface NetworkOptions extends Selection {
  readonly direction: Direction;
  readonly weight?: string;
  readonly allowsZeroWeight?: boolean;
}

interface ArcSource {
  readonly adjacency: Adjacency;
  readonly onlyUndirected: boolean;
}

const SIDES: readonly Side[] = ["outgoing", "incoming"];

function arcSources({ edges }: Graph, relation: string, direction: Direction): ArcSource[] {
  return SIDES.flatMap((side) => {
    const adjacency = edges.adjacency(relation, side);
    const onlyUndirected = direction !== "both" && direction !== side;
    // The store sorts a side when it is first read, so one that has nothing to give is left alone.
    const isNeeded = !onlyUndirected || edges.withLabel(relation).some((edge) => edges.isUndirected(edge));
    return adjacency && isNeeded ? [{ adjacency, onlyUndirected }] : [];
  });
}

/**
 * Reads the store's adjacency once, so that labels, deletions and directions cost nothing in an algorithm's many
 * passes. An edge that is followed both ways gives two arcs, even if it is a loop.
 */
export function* readNetwork(graph: Graph, options: NetworkOptions): Work<Network> {
  const { label, relation, direction, weight, allowsZeroWeight = true } = options;
  requireDirection(direction);
  const nodes = selectNodes(graph, label);
  const sources = selectRelations(graph, relation).flatMap((name) => arcSources(graph, name, direction));
  const numberOf = new Int32Array(graph.nodes.nextId).fill(NONE);
  for (let node = 0; node < nodes.length; node++) numberOf[nodes[node]] = node;

  const offsets = new Int32Array(nodes.length + 1);
  const targets = new IntList();
  const edgeList = new IntList();
  const found = new Neighbours();
  const addArcsAt = (id: number): void => {
    for (const { adjacency, onlyUndirected } of sources) {
      adjacency.read(id, found);
      for (let at = found.start; at < found.end; at++) {
        const target = numberOf[found.nodes[at]];
        if (target === NONE || (onlyUndirected && !graph.edges.isUndirected(found.edges[at]))) continue;
        targets.push(target);
        edgeList.push(found.edges[at]);
      }
    }
  };
  const pace = new Pace();
  for (let node = 0; node < nodes.length; node++) {
    addArcsAt(nodes[node]);
    offsets[node + 1] = targets.length;
    if (pace.isDueAfter(1 + sources.length + offsets[node + 1] - offsets[node])) yield;
  }

  const edges = edgeList.view();
  const weights =
    weight === undefined
      ? new Float64Array(edges.length).fill(1)
      : weightsOf(graph, edges, { attribute: weight, allowsZero: allowsZeroWeight });
  return { nodeCount: nodes.length, nodes, edges, offsets, targets: targets.view(), weights };
}
