/** The positions that wait for their visit, nearest first. */
export interface Frontier {
  /** Infinite when none is left. */
  readonly nearest: number;
  add(position: number, distance: number): void;
  take(): number;
}

/** For moves that all weigh the same, where positions come in the order of their distance. */
export class Queue implements Frontier {
  private next = 0;

  constructor(private readonly distances: readonly number[]) {}

  get nearest(): number {
    return this.next < this.distances.length ? this.distances[this.next] : Number.POSITIVE_INFINITY;
  }

  add(): void {}

  take(): number {
    return this.next++;
  }
}

/** A binary heap. A position whose distance falls is added again. */
export class Heap implements Frontier {
  private readonly positions: number[] = [];
  private readonly keys: number[] = [];

  get nearest(): number {
    return this.keys.length > 0 ? this.keys[0] : Number.POSITIVE_INFINITY;
  }

  add(position: number, distance: number): void {
    const { positions, keys } = this;
    let at = keys.length;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > distance; at = parent, parent = (at - 1) >> 1) {
      keys[at] = keys[parent];
      positions[at] = positions[parent];
    }
    keys[at] = distance;
    positions[at] = position;
  }

  take(): number {
    const { positions, keys } = this;
    const first = positions[0];
    const key = keys.pop() as number;
    const position = positions.pop() as number;
    let at = 0;
    for (let child = 1; child < keys.length; at = child, child = 2 * at + 1) {
      if (child + 1 < keys.length && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      positions[at] = positions[child];
    }
    if (keys.length > 0) {
      keys[at] = key;
      positions[at] = position;
    }
    return first;
  }
}
