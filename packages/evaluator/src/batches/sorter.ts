import { isNumberVector, type Vector, valuesOf } from "@minigql/graph";
import type { SortKey } from "@minigql/typechecker";
import type { Clock } from "../runtime/clock.js";
import { sortOrder } from "../values/ordering.js";
import { BATCH_SIZE, type Batch, concatenate } from "./batch.js";

type RowOrder = (left: number, right: number) => number;

const COMPARISONS_PER_CHECK = 65536;

function orderOf(vector: Vector): RowOrder {
  if (!isNumberVector(vector)) {
    const values = valuesOf(vector);
    return (left, right) => sortOrder(values[left], values[right]);
  }
  const { data } = vector;
  return (left, right) => {
    if (data[left] < data[right]) return -1;
    return data[left] > data[right] ? 1 : Number(Number.isNaN(data[left])) - Number(Number.isNaN(data[right]));
  };
}

/** A stable sort that holds little more than the rows that are wanted. */
export class Sorter {
  private batches: Batch[] = [];
  private size = 0;
  /** Whether the first batch has exactly the best rows so far, in order. */
  private isPruned = false;

  constructor(
    private readonly keys: readonly SortKey[],
    private readonly wanted: number,
    private readonly clock: Clock,
  ) {}

  add(batch: Batch): void {
    this.batches.push(batch.detached());
    this.size += batch.size;
    if (this.size < Math.max(2 * this.wanted, BATCH_SIZE)) return;
    this.batches = [this.best().detached()];
    this.size = this.wanted;
    this.isPruned = this.wanted > 0;
  }

  /** Nothing when no row has been added. */
  sorted(): Batch | undefined {
    return this.batches.length > 0 ? this.best() : undefined;
  }

  private best(): Batch {
    const all = concatenate(this.batches);
    const order = this.rowOrder(all);
    const rows: number[] = [];
    for (let row = 0; row < all.size; row++)
      if (!this.isPruned || row < this.wanted || order(row, this.wanted - 1) < 0) rows.push(row);
    return all.select(Int32Array.from(rows.sort(order).slice(0, this.wanted)));
  }

  private rowOrder(batch: Batch): RowOrder {
    const orders = this.keys.map(({ variable }) => orderOf(batch.column(variable)));
    let comparisons = 0;
    return (left, right) => {
      if (++comparisons % COMPARISONS_PER_CHECK === 0) this.clock.check();
      for (let at = 0; at < orders.length; at++) {
        const order = orders[at](left, right);
        if (order !== 0) return this.keys[at].descending ? -order : order;
      }
      return 0;
    };
  }
}
