import { IntList } from "@minigql/graph/internal";
import { borrowZeros, giveBack, type NodeSpace } from "../../runtime/scratch.js";

/** Up to this many pairs have a place each in an array. More are hashed. */
const MOST_DENSE = 2 ** 25;
const NO_PAIRS = new Int32Array(0);

/** A set of pairs of a node and a state, numbered in the order in which they came. Emptying it costs its size. */
export class Marks {
  readonly nodes: IntList = new IntList();
  readonly states: IntList = new IntList();
  private stateCount = 0;
  /** By pair: one more than its position, or 0. */
  private dense: Int32Array = NO_PAIRS;
  private hashed?: Map<number, number>;

  constructor(private readonly graph: NodeSpace) {}

  reset(stateCount: number): void {
    this.close();
    const pairs = this.graph.nodes.nextId * stateCount;
    this.stateCount = stateCount;
    if (pairs > MOST_DENSE) this.hashed = new Map();
    else this.dense = borrowZeros(this.graph, pairs);
  }

  /** Empties it, and lets other searches have its array. */
  close(): void {
    const { nodes, states, dense } = this;
    for (let at = 0; dense !== NO_PAIRS && at < nodes.length; at++)
      dense[nodes.data[at] * this.stateCount + states.data[at]] = 0;
    if (dense !== NO_PAIRS) giveBack(this.graph, dense);
    [nodes.length, states.length, this.dense, this.hashed] = [0, 0, NO_PAIRS, undefined];
  }

  /** The position of a pair. A new one comes last. */
  mark(node: number, state: number): number {
    const key = node * this.stateCount + state;
    const known = this.hashed ? (this.hashed.get(key) ?? 0) : this.dense[key];
    if (known > 0) return known - 1;
    this.nodes.push(node);
    this.states.push(state);
    if (this.hashed) this.hashed.set(key, this.nodes.length);
    else this.dense[key] = this.nodes.length;
    return this.nodes.length - 1;
  }
}
