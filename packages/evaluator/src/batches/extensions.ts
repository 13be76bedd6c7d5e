import { firstInts, type Neighbours, shortLivedInts } from "@minigql/graph/internal";
import type { Variable } from "@minigql/typechecker/internal";
import { BATCH_SIZE, type Batch } from "./batch.js";

const NO_ROOM = new Int32Array(0);

function withRoom(items: Int32Array, size: number, capacity: number): Int32Array {
  const larger = shortLivedInts(capacity);
  for (let at = 0; at < size; at++) larger[at] = items[at];
  return larger;
}

/** Collects rows of a batch, each extended by a node and by up to two edges. */
export class Extensions {
  private rows: Int32Array = NO_ROOM;
  private nodes: Int32Array = NO_ROOM;
  private edges: Int32Array = NO_ROOM;
  private otherEdges: Int32Array = NO_ROOM;
  private size = 0;
  private capacity: number;

  constructor(
    private readonly input: Batch,
    private readonly node?: Variable,
    private readonly edge?: Variable,
    private readonly otherEdge?: Variable,
  ) {
    this.capacity = input.size;
  }

  get isFull(): boolean {
    return this.size >= BATCH_SIZE;
  }

  add(row: number, node: number, edge = 0, otherEdge = 0): void {
    if (this.size === this.rows.length) this.grow(1);
    const at = this.size++;
    this.rows[at] = row;
    if (this.node) this.nodes[at] = node;
    if (this.edge) this.edges[at] = edge;
    if (this.otherEdge) this.otherEdges[at] = otherEdge;
  }

  addAll(row: number, { nodes, edges, start, end }: Pick<Neighbours, "nodes" | "edges" | "start" | "end">): void {
    if (this.size + end - start > this.rows.length) this.grow(end - start);
    const offset = this.size - start;
    const { rows, nodes: ownNodes, edges: ownEdges } = this;
    for (let at = start; at < end; at++) rows[offset + at] = row;
    if (this.node) for (let at = start; at < end; at++) ownNodes[offset + at] = nodes[at];
    if (this.edge) for (let at = start; at < end; at++) ownEdges[offset + at] = edges[at];
    this.size += end - start;
  }

  flush(): Batch {
    const { size } = this;
    const batch = this.input.select(firstInts(this.rows, size));
    if (this.node) batch.bind(this.node, { kind: "node", data: firstInts(this.nodes, size) });
    if (this.edge) batch.bind(this.edge, { kind: "edge", data: firstInts(this.edges, size) });
    if (this.otherEdge) batch.bind(this.otherEdge, { kind: "edge", data: firstInts(this.otherEdges, size) });
    this.rows = NO_ROOM;
    this.size = 0;
    return batch;
  }

  private grow(more: number): void {
    const { size } = this;
    // A little more than a batch is room enough for most, as it is handed on once it is full.
    const usual = Math.min(size === 0 ? this.capacity : 4 * size, BATCH_SIZE + (BATCH_SIZE >> 3));
    this.capacity = Math.max(usual, size + more + (size >> 2));
    this.rows = withRoom(this.rows, size, this.capacity);
    if (this.node) this.nodes = withRoom(this.nodes, size, this.capacity);
    if (this.edge) this.edges = withRoom(this.edges, size, this.capacity);
    if (this.otherEdge) this.otherEdges = withRoom(this.otherEdges, size, this.capacity);
  }
}
