import type { Value } from "../values/value.js";
import { gather } from "./gather.js";
import { isNullAt, NONE, type Vector, valueAt } from "./vector.js";

/** @internal */
export type LaneKind = Exclude<Vector["kind"], "node" | "edge">;

type Cells = Float64Array | Int32Array | Value[];

function blankOf(kind: LaneKind): number | null {
  if (kind === "boxed") return null;
  return kind === "int" || kind === "float" ? Number.NaN : NONE;
}

function blankCells(kind: LaneKind, size: number): Cells {
  if (kind === "boxed") return new Array<Value>(size).fill(null);
  return kind === "int" || kind === "float" ? new Float64Array(size).fill(Number.NaN) : new Int32Array(size).fill(NONE);
}

/**
 * The values of one kind that an attribute has: a vector that covers just the range of ids where they occur.
 * @internal
 */
export class Lane {
  /** The id of the vector's first row. */
  first = 0;
  private cells: Cells;
  /** A write changes it in place, or replaces it. */
  vector: Vector;
  private readonly dictionary: string[] = [];
  /** It catches up with the dictionary at the next write. */
  private readonly codes = new Map<string, number>();

  constructor(readonly kind: LaneKind) {
    this.cells = blankCells(kind, 0);
    this.vector = this.wrap();
  }

  has(id: number): boolean {
    return this.covers(id) && !isNullAt(this.vector, id - this.first);
  }

  get(id: number): Value {
    return this.covers(id) ? valueAt(this.vector, id - this.first) : null;
  }

  gather(ids: Int32Array): Vector {
    return gather(this.vector, ids, this.first);
  }

  /** The value must be of the lane's kind, though an int may come as a number. */
  set(id: number, value: NonNullable<Value>): void {
    if (!this.covers(id)) this.stretchTo(id, id + 1);
    if (this.kind === "boxed") this.cells[id - this.first] = value;
    else this.cells[id - this.first] = typeof value === "string" ? this.codeOf(value) : Number(value);
  }

  /** Copies a vector of the lane's kind to the ids from `first` on, which must be unset. It makes room up to `end`. */
  load(first: number, values: Vector, end: number): void {
    const { data } = values;
    if (!this.covers(first) || !this.covers(end - 1)) this.stretchTo(first, end);
    const offset = first - this.first;
    const cells = this.cells as Float64Array | Int32Array;
    if (values.kind !== "string" || this.dictionary.length === 0) {
      if (values.kind === "string") for (const text of values.dictionary) this.dictionary.push(text);
      cells.set(data as ArrayLike<number>, offset);
      return;
    }
    const codes = values.dictionary.map((text) => this.codeOf(text));
    for (let row = 0; row < data.length; row++) {
      if (values.data[row] !== NONE) cells[offset + row] = codes[values.data[row]];
    }
  }

  /** Replaces numbers or bools that it has by others. */
  overwrite(ids: Int32Array, values: Float64Array | Int32Array): void {
    const { cells, first } = this;
    for (let row = 0; row < ids.length; row++) cells[ids[row] - first] = values[row];
  }

  clear(id: number): void {
    if (this.covers(id)) this.cells[id - this.first] = blankOf(this.kind);
  }

  private covers(id: number): boolean {
    return id >= this.first && id < this.first + this.cells.length;
  }

  private codeOf(text: string): number {
    for (let next = this.codes.size; next < this.dictionary.length; next++) this.codes.set(this.dictionary[next], next);
    let code = this.codes.get(text);
    if (code === undefined) {
      code = this.dictionary.push(text) - 1;
      this.codes.set(text, code);
    }
    return code;
  }

  private stretchTo(from: number, to: number): void {
    const old = this.cells;
    const oldFirst = old.length === 0 ? from : this.first;
    const oldEnd = oldFirst + old.length;
    const spare = 4 + (old.length >> 1);
    const first = from < oldFirst ? Math.max(0, from - spare) : oldFirst;
    const end = to > oldEnd ? to + spare : oldEnd;
    const cells = blankCells(this.kind, end - first);
    if (Array.isArray(cells)) for (let at = 0; at < old.length; at++) cells[oldFirst - first + at] = old[at];
    else cells.set(old as ArrayLike<number>, oldFirst - first);
    this.first = first;
    this.cells = cells;
    this.vector = this.wrap();
  }

  private wrap(): Vector {
    const { kind, cells: data, dictionary } = this;
    return (kind === "string" ? { kind, data, dictionary } : { kind, data }) as Vector;
  }
}
