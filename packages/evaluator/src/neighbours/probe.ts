import { type Graph, Neighbours } from "@minigql/graph/internal";
import { borrowZeros, giveBack } from "../runtime/scratch.js";
import type { EdgeReader } from "./edge-reader.js";

/** Marking an edge and unmarking it costs about as much as this share of a search for one. */
const MARKS_PER_SEARCH = 8;

/**
 * The edges at one node, to be searched for many far ends. Once the searches have cost as much as marking the far
 * ends in an array does, it marks them. Close it when done.
 */
export class Probe {
  /** They stay valid while it points at the node. */
  edges: Neighbours = new Neighbours();
  /** By far end, if they are marked: one more than the position of its first edge. */
  marks?: Int32Array;
  private zeros?: Int32Array;
  private node?: number;
  private searches = 0;

  constructor(
    private readonly graph: Graph,
    readonly reader: EdgeReader,
  ) {}

  get size(): number {
    return this.edges.end - this.edges.start;
  }

  pointAt(node: number): void {
    if (node === this.node) return;
    this.unmark();
    this.node = node;
    this.edges = this.reader.read(node);
    this.searches = 0;
  }

  /** Tells it how many searches are to come. */
  expect(searches: number): void {
    this.searches += searches;
    if (this.marks || this.searches < 2 || MARKS_PER_SEARCH * this.searches < this.size) return;
    this.zeros ??= borrowZeros(this.graph);
    const { zeros } = this;
    const { nodes, start, end } = this.edges;
    for (let at = end - 1; at >= start; at--) zeros[nodes[at]] = at + 1;
    this.marks = zeros;
  }

  /** The position of the first edge to a node, or -1. Parallel ones follow it. */
  find(far: number): number {
    return this.marks ? this.marks[far] - 1 : positionIn(this.edges, far);
  }

  close(): void {
    this.unmark();
    if (this.zeros) giveBack(this.graph, this.zeros);
  }

  private unmark(): void {
    const { marks } = this;
    if (!marks) return;
    const { nodes, start, end } = this.edges;
    for (let at = start; at < end; at++) marks[nodes[at]] = 0;
    this.marks = undefined;
  }
}

export function positionIn({ nodes, start, end }: Neighbours, far: number): number {
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (nodes[middle] < far) low = middle + 1;
    else high = middle;
  }
  return low < end && nodes[low] === far ? low : -1;
}

/** Where the edges that have the same far end as the one at a position stop. */
export function endOfRun({ nodes, end }: Neighbours, first: number): number {
  let at = first + 1;
  while (at < end && nodes[at] === nodes[first]) at++;
  return at;
}
