import { gather, shortLivedInts, type Vector } from "@minigql/graph/internal";
import type { Variable } from "@minigql/typechecker/internal";
import { joinVectors, ownCopy } from "./vectors.js";

/** About how many rows an operator hands on at a time. */
export const BATCH_SIZE = 4096;

const SHARED_ROWS = 2 * BATCH_SIZE;
const FIRST_ROW = new Int32Array(1);
let counting: Int32Array | undefined;
let nothing: Int32Array | undefined;

/** Rows in a row, which nobody may change. */
export function rowNumbers(size: number, first = 0): Int32Array {
  if (first === 0 && size === 1) return FIRST_ROW;
  if (first === 0 && size > 1 && size <= SHARED_ROWS) {
    counting ??= new Int32Array(SHARED_ROWS).map((_, row) => row);
    return counting.subarray(0, size);
  }
  const rows = shortLivedInts(size);
  for (let row = 0; row < size; row++) rows[row] = first + row;
  return rows;
}

/** So many zeros, which nobody may change. */
export function zeros(size: number): Int32Array {
  if (size === 1) return FIRST_ROW;
  if (size === 0 || size > SHARED_ROWS) return new Int32Array(size);
  nothing ??= new Int32Array(SHARED_ROWS);
  return nothing.subarray(0, size);
}

export function pick(items: Int32Array, rows: Int32Array): Int32Array {
  return gather({ kind: "node", data: items }, rows).data as Int32Array;
}

/**
 * Some rows of the binding table. A batch that is made from another only notes which of its rows it has, and copies
 * a column when that is first read, so a step costs nothing for the columns that it passes on.
 */
export class Batch {
  /** By slot. Most batches have few, so it is made on first use. */
  private columns?: Map<number, Vector>;

  constructor(
    readonly size: number,
    private readonly parent?: Batch,
    /** By row, the row of the parent. Absent when they are the same. */
    private readonly rows?: Int32Array,
  ) {}

  column({ slot }: Pick<Variable, "slot">): Vector {
    const own = this.columns?.get(slot);
    if (own) return own;
    const lacking: Batch[] = [];
    let vector: Vector | undefined;
    for (let batch: Batch = this; !vector; vector = batch.columns?.get(slot)) {
      if (!batch.parent) throw new Error(`slot ${slot} is read before it is bound`);
      if (batch.rows) lacking.push(batch);
      batch = batch.parent;
    }
    for (let at = lacking.length - 1; at >= 0; at--) {
      vector = gather(vector, lacking[at].rows as Int32Array);
      lacking[at].bind({ slot }, vector);
    }
    return vector;
  }

  bind({ slot }: Pick<Variable, "slot">, vector: Vector): this {
    this.columns ??= new Map();
    this.columns.set(slot, vector);
    return this;
  }

  /** The given rows, in that order. A row may be given several times. */
  select(rows: Int32Array): Batch {
    return new Batch(rows.length, this, rows);
  }

  /** Like `select` for ascending rows, and free when none is left out. */
  keep(rows: Int32Array): Batch {
    return rows.length === this.size ? this : this.select(rows);
  }

  /** One of its rows, so many times. */
  repeat(row: number, times = 1): Batch {
    if (this.size === 1 && times === 1) return this.child();
    return this.select(row === 0 ? zeros(times) : shortLivedInts(times).fill(row));
  }

  /** The same rows. What is bound there does not show here. */
  child(): Batch {
    return new Batch(this.size, this);
  }

  /** By row, the row of the batch that it was made from. */
  originsIn(ancestor: Batch): Int32Array {
    let origins: Int32Array | undefined;
    for (let batch: Batch | undefined = this; batch && batch !== ancestor; batch = batch.parent) {
      if (batch.rows) origins = origins ? pick(batch.rows, origins) : batch.rows;
    }
    return origins ?? rowNumbers(this.size);
  }

  slots(): Set<number> {
    const slots = new Set<number>();
    for (let batch: Batch | undefined = this; batch; batch = batch.parent)
      for (const slot of batch.columns?.keys() ?? []) slots.add(slot);
    return slots;
  }

  /** The same rows, no longer holding on to the batches that they were picked from. */
  detached(): Batch {
    return this.parent ? concatenate([this]) : this;
  }
}

/** The rows of several batches that have the same columns, in vectors that can be kept for long. */
export function concatenate(batches: readonly Batch[]): Batch {
  const joined = new Batch(batches.reduce((size, batch) => size + batch.size, 0));
  for (const slot of batches[0].slots()) {
    const parts = batches.map((batch) => batch.column({ slot }));
    joined.bind({ slot }, parts.length === 1 ? ownCopy(parts[0]) : joinVectors(parts));
  }
  return joined;
}
