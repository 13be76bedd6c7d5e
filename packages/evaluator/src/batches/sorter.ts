import { firstInts, isNumberVector, shortLivedInts, type Value, type Vector, valueAt } from "@minigql/graph/internal";
import type { SortKey } from "@minigql/typechecker/internal";
import type { Clock } from "../runtime/clock.js";
import { sortOrder } from "../values/ordering.js";
import { type Batch, concatenate, rowNumbers } from "./batch.js";
import { firstRows, orderOf, type RowOrder } from "./row-order.js";

const COMPARISONS_PER_CHECK = 65536;
const FEWEST_PRUNED = 1024;

/** The rows whose key does not come after the bound. `sign` is -1 for a descending order. */
function rowsUpTo(keys: Vector, bound: Value, sign: number): Int32Array {
  const rows = shortLivedInts(keys.data.length);
  let count = 0;
  const limit = typeof bound === "number" || typeof bound === "bigint" ? sign * Number(bound) : Number.NaN;
  if (isNumberVector(keys) && Math.abs(limit) <= Number.MAX_SAFE_INTEGER) {
    const { data } = keys;
    for (let row = 0; row < data.length; row++) if (!(sign * data[row] > limit)) rows[count++] = row;
  } else
    for (let row = 0; row < rows.length; row++)
      if (sign * sortOrder(valueAt(keys, row), bound) <= 0) rows[count++] = row;
  return firstInts(rows, count);
}

/** A stable sort that holds little more than the rows that are wanted. */
export class Sorter {
  private batches: Batch[] = [];
  private size = 0;
  /** The first key of the last row that is wanted so far. A row whose first key comes after it is of no use. */
  private bound?: Value;

  constructor(
    private readonly keys: readonly SortKey[],
    private readonly wanted: number,
    private readonly clock: Clock,
  ) {}

  add(all: Batch): void {
    const [{ variable, descending }] = this.keys;
    const batch = all.keep(
      this.bound === undefined ? rowNumbers(all.size) : rowsUpTo(all.column(variable), this.bound, descending ? -1 : 1),
    );
    if (batch.size === 0 || this.wanted === 0) return;
    this.size += batch.size;
    const prunes = this.size >= Math.max(2 * this.wanted, FEWEST_PRUNED);
    this.batches.push(prunes || this.batches.length === 0 ? batch : batch.detached());
    if (!prunes) return;
    const best = this.best().detached();
    [this.batches, this.size, this.bound] = [[best], best.size, valueAt(best.column(variable), best.size - 1)];
  }

  /** Nothing when no row has been added. */
  sorted(): Batch | undefined {
    return this.batches.length > 0 ? this.best() : undefined;
  }

  private best(): Batch {
    const all = this.batches.length === 1 ? this.batches[0] : concatenate(this.batches);
    const rows = firstRows(all.size, this.wanted, this.rowOrder(all));
    const picked = shortLivedInts(rows.length);
    picked.set(rows);
    return all.select(picked);
  }

  private rowOrder(batch: Batch): RowOrder {
    const orders = this.keys.map(({ variable }) => orderOf(batch.column(variable)));
    const signs = this.keys.map(({ descending }) => (descending ? -1 : 1));
    let comparisons = 0;
    return (left, right) => {
      if (++comparisons % COMPARISONS_PER_CHECK === 0) this.clock.check();
      for (let at = 0; at < orders.length; at++) {
        const order = orders[at](left, right);
        if (order !== 0) return signs[at] * order;
      }
      return 0;
    };
  }
}
