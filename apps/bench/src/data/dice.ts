/** Seeded choices. All its arithmetic is exactly rounded, so they are the same on every machine. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 up to 1: a Weyl sequence through a 32-bit mixer. */
  fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const once = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return ((twice ^ (twice >>> 15)) >>> 0) / 2 ** 32;
  }

  below(end: number): number {
    return Math.floor(this.fraction() * end);
  }

  /** Like `below`, but the chance of a number falls with it as a power law. */
  rankBelow(end: number): number {
    const fraction = this.fraction();
    return Math.floor(end * fraction * fraction * fraction);
  }

  /** Undefined if there is no item. */
  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  permutation(size: number): number[] {
    const order = Array.from({ length: size }, (_, at) => at);
    for (let last = size - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [order[last], order[other]] = [order[other], order[last]];
    }
    return order;
  }
}
