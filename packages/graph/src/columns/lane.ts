import type { Value } from "../values/value.js";
import { gather } from "./gather.js";
import { isNullAt, NONE, type Vector, valueAt } from "./vector.js";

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

/** The values of one kind that an attribute has: a vector that covers just the range of ids where they occur. */
export class Lane {
  private first = 0;
  private cells: Cells;
  private vector: Vector;
  private readonly dictionary: string[] = [];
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
    if (!this.covers(id)) this.stretchTo(id);
    if (this.kind === "boxed") this.cells[id - this.first] = value;
    else this.cells[id - this.first] = typeof value === "string" ? this.codeOf(value) : Number(value);
  }

  clear(id: number): void {
    if (this.covers(id)) this.cells[id - this.first] = blankOf(this.kind);
  }

  private covers(id: number): boolean {
    return id >= this.first && id < this.first + this.cells.length;
  }

  private codeOf(text: string): number {
    let code = this.codes.get(text);
    if (code === undefined) {
      code = this.dictionary.push(text) - 1;
      this.codes.set(text, code);
    }
    return code;
  }

  private stretchTo(id: number): void {
    const old = this.cells;
    const oldFirst = old.length === 0 ? id : this.first;
    const spare = 4 + (old.length >> 1);
    const first = id < oldFirst ? Math.max(0, id - spare) : oldFirst;
    const end = id < oldFirst ? oldFirst + old.length : id + spare;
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
