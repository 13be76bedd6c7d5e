import type { Value } from "../values/value.js";
import { Lane, type LaneKind } from "./lane.js";
import { constantVector, vectorKindOf } from "./packing.js";
import { ValueIndex } from "./value-index.js";
import { hasNulls, isNullAt, type Vector, valueAt } from "./vector.js";

/** Building an index costs about as much as this many scans. */
const SEARCHES_BEFORE_INDEXING = 8;

function hasValues(vector: Vector): boolean {
  for (let row = 0; row < vector.data.length; row++) if (!isNullAt(vector, row)) return true;
  return false;
}

/**
 * One attribute of all nodes, or of all edges, by id. Each kind of value has its own lane, so an attribute that is
 * an int on one label and a string on another stays unboxed on both.
 * @internal
 */
export class Column {
  readonly lanes: Lane[] = [];
  /** One more than the highest id that was given a value. */
  private end = 0;
  private builtIndex?: ValueIndex;
  private searches = 0;

  get(id: number): Value {
    for (const lane of this.lanes) if (lane.has(id)) return lane.get(id);
    return null;
  }

  /** Its values in place, if they are all of one kind. Valid until the next write. */
  get cells(): Pick<Lane, "vector" | "first"> | undefined {
    return this.lanes.length === 1 ? this.lanes[0] : undefined;
  }

  /** Stores the values if they only replace others of their kind, and no index has to know. Gives whether it did. */
  overwrite(ids: Int32Array, before: Vector, values: Vector): boolean {
    const { kind } = values;
    if (this.builtIndex || before.kind !== kind || (kind !== "int" && kind !== "float" && kind !== "bool"))
      return false;
    if (hasNulls(before) || hasNulls(values)) return false;
    this.laneFor(kind).overwrite(ids, values.data);
    return true;
  }

  gather(ids: Int32Array): Vector {
    if (this.lanes.length === 1) return this.lanes[0].gather(ids);
    const parts = this.lanes.map((lane) => lane.gather(ids)).filter(hasValues);
    if (parts.length <= 1) return parts[0] ?? constantVector(null, ids.length);
    return { kind: "boxed", data: Array.from(ids, (id) => this.get(id)) };
  }

  /** Null unsets. This write is not logged, so it suits new elements only; `ElementTable.set` suits all. */
  set(id: number, value: Value): void {
    if (value === null) this.clear(id);
    else this.store(id, vectorKindOf(value) as LaneKind, value);
  }

  /** Like `set` for an int within 2^53, without the cost of a bigint. */
  setInt(id: number, value: number): void {
    this.store(id, "int", value);
  }

  /** Like `set` for each id, with the value in its row. A null id is skipped. */
  setEach(ids: Int32Array, values: Vector): void {
    for (let row = 0; row < ids.length; row++) {
      if (ids[row] < 0) continue;
      if (values.kind === "int" && !isNullAt(values, row)) this.setInt(ids[row], values.data[row]);
      else this.set(ids[row], valueAt(values, row));
    }
  }

  /** Like `set` for each id from `first` on, in one copy if it can. A null row leaves its id as it is. It makes room up to `end`. */
  load(first: number, values: Vector, end: number = first + values.data.length): void {
    const { kind, data } = values;
    if (kind === "boxed" || kind === "node" || kind === "edge" || first < this.end || this.builtIndex) {
      for (let row = 0; row < data.length; row++)
        if (!isNullAt(values, row)) this.set(first + row, valueAt(values, row));
    } else if (data.length > 0) {
      this.laneFor(kind).load(first, values, end);
      this.end = first + data.length;
    }
  }

  /** Unsets every id from `end` on. */
  truncate(end: number): void {
    while (this.end > end) this.clear(--this.end);
  }

  /** Built at the first call, and kept up to date from then on. It also lists removed elements. */
  index(): ValueIndex {
    if (this.builtIndex) return this.builtIndex;
    const index = new ValueIndex();
    for (let id = 0; id < this.end; id++) index.add(this.get(id), id);
    this.builtIndex = index;
    return index;
  }

  /** The index, if there is one or these searches make it worth building. Otherwise the caller scans. */
  indexFor(searches: number): ValueIndex | undefined {
    this.searches += searches;
    return this.searches > SEARCHES_BEFORE_INDEXING ? this.index() : this.builtIndex;
  }

  private store(id: number, kind: LaneKind, value: NonNullable<Value>): void {
    if (id < this.end) this.clear(id);
    else this.end = id + 1;
    this.laneFor(kind).set(id, value);
    this.builtIndex?.add(value, id);
  }

  private clear(id: number): void {
    this.builtIndex?.remove(this.get(id), id);
    for (const lane of this.lanes) lane.clear(id);
  }

  private laneFor(kind: LaneKind): Lane {
    for (const lane of this.lanes) if (lane.kind === kind) return lane;
    const lane = new Lane(kind);
    this.lanes.push(lane);
    return lane;
  }
}
