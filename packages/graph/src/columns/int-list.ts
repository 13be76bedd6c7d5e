import { shortLivedInts } from "./memory.js";

/** A growing list of 32-bit integers. */
export class IntList {
  /** The items, followed by spare room. Growing replaces the array. */
  data: Int32Array = new Int32Array(8);
  length = 0;

  push(item: number): void {
    if (this.length === this.data.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.data);
      this.data = larger;
    }
    this.data[this.length++] = item;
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
}
