import { shortLivedInts } from "./memory.js";

/** @internal A growing list of 32-bit integers. */
export class IntList {
  /** The items, followed by spare room. Growing replaces the array. */
  data: Int32Array = new Int32Array(8);
  length = 0;

  push(item: number): void {
    if (this.length === this.data.length) this.grow(2 * this.length);
    this.data[this.length++] = item;
  }

  /** Makes room for so many more items, and some to spare. */
  reserve(count: number): void {
    const size = this.length + count;
    if (size > this.data.length) this.grow(Math.max(2 * this.data.length, size + (size >> 3)));
  }

  /** Adds so many items, and gives the place of the first. The caller fills them in. */
  extend(count: number): number {
    const start = this.length;
    this.reserve(count);
    this.length += count;
    return start;
  }

  append(items: Int32Array): void {
    const start = this.extend(items.length);
    this.data.set(items, start);
  }

  /** The items as they are now, without a copy. Later pushes do not show in it. */
  view(): Int32Array {
    return this.data.subarray(0, this.length);
  }

  /** Hands over a short-lived copy of the items and empties the list. */
  drain(): Int32Array {
    const items = shortLivedInts(this.length);
    for (let at = 0; at < items.length; at++) items[at] = this.data[at];
    this.length = 0;
    return items;
  }

  private grow(size: number): void {
    const larger = new Int32Array(size);
    larger.set(this.data);
    this.data = larger;
  }
}
