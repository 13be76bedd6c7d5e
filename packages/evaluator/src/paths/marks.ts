import { IntList } from "@minigql/graph";

/** Up to this many pairs have a place each in an array. More are hashed. */
const MOST_DENSE = 2 ** 25;

/** A set of pairs of a node and a state, numbered in the order in which they came. Emptying it costs its size. */
export class Marks {
  readonly nodes: IntList = new IntList();
  readonly states: IntList = new IntList();
  private stateCount = 0;
  /** By pair: one more than its position, or 0. */
  private dense: Int32Array = new Int32Array(0);
  private hashed?: Map<number, number>;

  reset(nodeCount: number, stateCount: number): void {
    const { nodes, states } = this;
    for (let at = 0; !this.hashed && at < nodes.length; at++)
      this.dense[nodes.data[at] * this.stateCount + states.data[at]] = 0;
    [nodes.length, states.length, this.stateCount] = [0, 0, stateCount];
    const pairs = nodeCount * stateCount;
    this.hashed = pairs > MOST_DENSE ? new Map() : undefined;
    if (!this.hashed && pairs > this.dense.length) this.dense = new Int32Array(pairs + (pairs >> 2));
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
