import type { Column } from "../columns/column.js";
import { IntList } from "../columns/int-list.js";

function sortedOnce(list?: IntList): Int32Array {
  const ids = list ? list.view().sort() : new Int32Array(0);
  return ids.filter((id, at) => at === 0 || id !== ids[at - 1]);
}

/**
 * Where a transaction has written to the elements that a table had before it. It may name more than has changed.
 * @internal
 */
export class Journal {
  private readonly written = new Map<Column, IntList>();
  private readonly recoded = new IntList();

  /** Every id from `firstNew` on counts as changed, so adding an element costs nothing. Attributes are counted likewise. */
  constructor(
    readonly firstNew: number = 0,
    readonly firstNewAttribute: number = 0,
  ) {}

  noteWrite(column: Column, ids: Int32Array): void {
    const written = this.written.get(column) ?? new IntList();
    this.written.set(column, written);
    for (const id of ids) if (id >= 0 && id < this.firstNew) written.push(id);
  }

  /** The element has been removed, or has other labels. */
  noteRecoded(id: number): void {
    if (id < this.firstNew) this.recoded.push(id);
  }

  /** In ascending order. */
  writtenIn(column: Column): Int32Array {
    return sortedOnce(this.written.get(column));
  }

  /** In ascending order. */
  recodedIds(): Int32Array {
    return sortedOnce(this.recoded);
  }
}
