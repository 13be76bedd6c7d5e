import { type Graph, IntList, NONE } from "@minigql/graph/internal";
import type { Batch } from "../../batches/batch.js";
import { TICK } from "../../runtime/operator.js";
import { borrowZeros, giveBack } from "../../runtime/scratch.js";
import type { Mover } from "../moves/mover.js";
import { type Findings, type Search, STEPS_PER_TICK } from "../search.js";

/** What one end of a search from both ends has reached. */
class Side {
  private readonly nodes = new IntList();
  /** By node: 0 if it is not reached, and otherwise two more than the edge by which it was. */
  readonly arrivals: Int32Array;
  private next = 0;

  constructor(
    origin: number,
    private readonly mover: Mover,
    private readonly graph: Graph,
  ) {
    this.arrivals = borrowZeros(graph);
    this.nodes.push(origin);
    this.arrivals[origin] = NONE + 2;
  }

  /** How many nodes wait for their visit. */
  get waiting(): number {
    return this.nodes.length - this.next;
  }

  /** Visits one node. Gives a node that both sides have reached, or `NONE`. */
  visit(other: Side, row: Batch): number {
    const { arrivals } = this;
    const { nodes, edges, start, end } = this.mover.from(this.nodes.data[this.next++], row);
    for (let at = start; at < end; at++) {
      const node = nodes[at];
      if (arrivals[node] !== 0) continue;
      arrivals[node] = edges[at] + 2;
      this.nodes.push(node);
      if (other.arrivals[node] !== 0) return node;
    }
    return NONE;
  }

  edgesBackFrom(node: number): number[] {
    const { edges: table } = this.graph;
    const edges: number[] = [];
    for (let at = node, edge = this.arrivals[at] - 2; edge !== NONE; edge = this.arrivals[at] - 2) {
      edges.push(edge);
      at = table.sourceOf(edge) === at ? table.targetOf(edge) : table.sourceOf(edge);
    }
    return edges;
  }

  close(): void {
    for (let at = 0; at < this.nodes.length; at++) this.arrivals[this.nodes.data[at]] = 0;
    giveBack(this.graph, this.arrivals);
  }
}

/** A shortest path of one repeated edge between two different nodes. It grows the smaller of two searches by a level. */
export function* meet({ graph, from, to, row, mostSegments }: Search, forwards: Mover, backwards: Mover): Findings {
  const [first, last] = [new Side(from, forwards, graph), new Side(to, backwards, graph)];
  try {
    for (let length = 1; length <= mostSegments && first.waiting > 0 && last.waiting > 0; length++) {
      const [side, other] = first.waiting <= last.waiting ? [first, last] : [last, first];
      for (let left = side.waiting; left > 0; left--) {
        const middle = side.visit(other, row);
        if (middle !== NONE) {
          const edges = [...first.edgesBackFrom(middle).reverse(), ...last.edgesBackFrom(middle)];
          return yield { node: to, edges, movers: edges.map(() => forwards), cost: length };
        }
        if (left % STEPS_PER_TICK === 0 || (left === 1 && length % STEPS_PER_TICK === 0)) yield TICK;
      }
    }
  } finally {
    first.close();
    last.close();
  }
}
