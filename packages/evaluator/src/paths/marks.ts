import { IntList } from "@minigql/graph";

/** A set of nodes that remembers the order in which they came, and is emptied in the time of its size. */
export class Marks {
  readonly nodes: IntList = new IntList();
  /** By node: one more than its position, or 0. */
  private positions = new Int32Array(0);

  /** Empties it, and makes room for the ids below `nodeCount`. */
  reset(nodeCount: number = this.positions.length): void {
    if (nodeCount > this.positions.length) this.positions = new Int32Array(nodeCount + (nodeCount >> 2));
    else for (let at = 0; at < this.nodes.length; at++) this.positions[this.nodes.data[at]] = 0;
    this.nodes.length = 0;
  }

  /** -1 for a node that is not in it. */
  positionOf(node: number): number {
    return this.positions[node] - 1;
  }

  /** Gives whether the node is new. */
  add(node: number): boolean {
    if (this.positions[node] > 0) return false;
    this.nodes.push(node);
    this.positions[node] = this.nodes.length;
    return true;
  }
}
