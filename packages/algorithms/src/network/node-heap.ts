import { NONE } from "@minigql/graph/internal";

/** A binary heap of nodes, the one with the least key first. It holds a node at most once. */
export class NodeHeap {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(private readonly keys: Float64Array) {
    this.nodes = new Int32Array(keys.length);
    this.placeOf = new Int32Array(keys.length).fill(NONE);
  }

  /** Adds the node, or moves it up after its key has fallen. */
  offer(node: number): void {
    const { nodes, keys } = this;
    let place = this.placeOf[node] === NONE ? this.size++ : this.placeOf[node];
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (keys[nodes[parent]] <= keys[node]) break;
      this.put(nodes[parent], place);
      place = parent;
    }
    this.put(node, place);
  }

  take(): number {
    const { nodes, keys } = this;
    const least = nodes[0];
    const last = nodes[--this.size];
    let place = 0;
    for (let child = 1; child < this.size; child = 2 * place + 1) {
      if (child + 1 < this.size && keys[nodes[child + 1]] < keys[nodes[child]]) child++;
      if (keys[last] <= keys[nodes[child]]) break;
      this.put(nodes[child], place);
      place = child;
    }
    this.put(last, place);
    this.placeOf[least] = NONE;
    return least;
  }

  private put(node: number, place: number): void {
    this.nodes[place] = node;
    this.placeOf[node] = place;
  }
}
