import type { IntList } from "../../columns/int-list.js";
import { buildCsr, type Csr } from "./csr.js";
import type { Neighbours } from "./neighbours.js";

const SMALLEST_REBUILD = 256;
const NOTHING = new Int32Array(0);
const EMPTY: Csr = { first: 0, offsets: NOTHING, nodes: NOTHING, edges: NOTHING, hasParallels: false };

function presentIn(edges: Int32Array, labelCodes: Int32Array): Int32Array {
  let removed = 0;
  for (let at = 0; at < edges.length; at++) if (labelCodes[edges[at]] < 0) removed++;
  return removed === 0 ? edges : edges.filter((edge) => labelCodes[edge] >= 0);
}

/** @internal What an adjacency is built from. */
interface EdgeSource {
  /** The edges of one label in ascending order, removed ones too. */
  readonly members: IntList;
  readonly nearEnds: IntList;
  readonly farEnds: IntList;
  readonly labelCodes: IntList;
}

/**
 * The edges of one label, by their source or by their target. Recent changes wait in a delta, which is folded into
 * the CSR arrays only once it is a fixed share of them, so a write followed by a read costs constant time on average.
 * @internal
 */
export class Adjacency {
  private csr: Csr = EMPTY;
  /** How many members the CSR arrays account for, and how many they and the delta do. */
  private folded = 0;
  private known = 0;
  private removals = 0;
  /** The nodes whose edges changed, each with its new edges sorted by far end. */
  private readonly delta = new Map<number, number[]>();

  constructor(private readonly source: EdgeSource) {}

  /** All its edges, if no change is waiting in the delta. Valid until the next write. */
  settled(): Csr | undefined {
    this.catchUp();
    return this.delta.size === 0 ? this.csr : undefined;
  }

  /** Points `into` at the edges of `node`. */
  read(node: number, into: Neighbours): void {
    const added = this.readCsr(node, into);
    if (added) into.merge(added, this.source.farEnds.data, this.source.labelCodes.data);
  }

  /** Points `into` at the edges between `node` and `farEnd`. */
  readBetween(node: number, farEnd: number, into: Neighbours): void {
    const added = this.readCsr(node, into);
    into.narrowTo(farEnd);
    if (!added) return;
    const parallel = added.slice(this.placeAfter(added, farEnd - 1), this.placeAfter(added, farEnd));
    into.merge(parallel, this.source.farEnds.data, this.source.labelCodes.data);
  }

  noteRemoved(edge: number): void {
    this.addedAt(this.source.nearEnds.data[edge]);
    this.removals++;
  }

  /** After a rollback has restored an edge, which a rebuild may have left out. */
  reset(): void {
    this.csr = EMPTY;
    this.folded = 0;
    this.dropDelta();
  }

  /** After a rollback has shortened the list of members. */
  noteTruncated(): void {
    const { length } = this.source.members;
    if (length < this.folded) this.reset();
    else if (length < this.known) for (const added of this.delta.values()) added.length = 0;
    if (length < this.known) this.known = this.folded;
  }

  private readCsr(node: number, into: Neighbours): readonly number[] | undefined {
    if (this.known < this.source.members.length || this.removals > 0) this.catchUp();
    const { first, offsets, nodes, edges } = this.csr;
    const at = node - first;
    if (at >= 0 && at < offsets.length - 1) into.point(nodes, edges, offsets[at], offsets[at + 1]);
    else into.point(nodes, edges, 0, 0);
    return this.delta.size === 0 ? undefined : this.delta.get(node);
  }

  private catchUp(): void {
    const { members, nearEnds, farEnds, labelCodes } = this.source;
    if (members.length - this.folded + this.removals > SMALLEST_REBUILD + (this.folded >> 3)) {
      const present = presentIn(members.view(), labelCodes.data);
      this.csr = buildCsr(present, nearEnds.data, farEnds.data);
      this.folded = members.length;
      this.dropDelta();
    }
    for (; this.known < members.length; this.known++) {
      const edge = members.data[this.known];
      const added = this.addedAt(nearEnds.data[edge]);
      added.splice(this.placeAfter(added, farEnds.data[edge]), 0, edge);
    }
  }

  private dropDelta(): void {
    this.delta.clear();
    this.known = this.folded;
    this.removals = 0;
  }

  private addedAt(node: number): number[] {
    const added = this.delta.get(node) ?? [];
    this.delta.set(node, added);
    return added;
  }

  /** Where the first edge with a far end beyond `farEnd` stands. */
  private placeAfter(added: readonly number[], farEnd: number): number {
    let low = 0;
    for (let high = added.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.source.farEnds.data[added[middle]] <= farEnd) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
