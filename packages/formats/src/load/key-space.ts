import type { Cell } from "../cells/cell.js";

/** Node ids by key. Small numbers, the usual keys, index an array, which is several times faster than a map. */
export class KeySpace {
  /** One more than the id, so that 0 is a gap. */
  private byNumber = new Int32Array(0);
  private readonly others = new Map<Cell, number>();
  private size = 0;

  get(key: Cell): number | undefined {
    const stored = typeof key === "number" && key < this.byNumber.length ? this.byNumber[key] : 0;
    return stored > 0 ? stored - 1 : this.others.get(key);
  }

  set(key: Cell, id: number): void {
    this.size++;
    if (typeof key === "string" || key > Math.max(this.byNumber.length, 1024 + 16 * this.size)) {
      this.others.set(key, id);
      return;
    }
    if (key >= this.byNumber.length) {
      const larger = new Int32Array(2 * key + 16);
      larger.set(this.byNumber);
      this.byNumber = larger;
    }
    this.byNumber[key] = id + 1;
  }
}
