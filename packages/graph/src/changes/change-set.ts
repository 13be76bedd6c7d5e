import { IntList } from "../columns/int-list.js";

/** @internal The elements of one table that were added or changed since a reader last asked. */
export class ChangeSet {
  /** Every id from here on counts as changed, so adding an element costs nothing. */
  private firstNew = 0;
  private readonly touched = new Set<number>();

  touch(id: number): void {
    if (id < this.firstNew) this.touched.add(id);
  }

  /** Forgets the ids from `end` on, which a rollback has freed. */
  truncate(end: number): void {
    this.firstNew = Math.min(this.firstNew, end);
  }

  isEmpty(end: number): boolean {
    return this.firstNew === end && this.touched.size === 0;
  }

  /** The changed ids that still exist, of a table whose ids end at `end`. Starts afresh. */
  drain(end: number, exists: (id: number) => boolean): Int32Array {
    const ids = new IntList();
    for (const id of this.touched) if (id < this.firstNew && exists(id)) ids.push(id);
    for (let id = this.firstNew; id < end; id++) if (exists(id)) ids.push(id);
    this.skipTo(end);
    return ids.drain();
  }

  /** Starts afresh without looking at the changes. */
  skipTo(end: number): void {
    if (this.touched.size > 0) this.touched.clear();
    this.firstNew = end;
  }
}
