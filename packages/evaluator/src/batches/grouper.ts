import { EdgeRef, NONE, NodeRef, type Value, ValueMap, type Vector, valueAt } from "@minigql/graph";

/** More than a `Map` can hold, so two codes make one exact number. */
const PAIR_FACTOR = 2 ** 25;

/** Numbers the values of one column from 0, in the order in which they first occur. */
class ValueCoder {
  private readonly values = new ValueMap<number>();
  private readonly elements = { node: new Map<number, number>(), edge: new Map<number, number>() };
  private count = 0;

  codes(vector: Vector): Int32Array {
    const codes = new Int32Array(vector.data.length);
    const { kind } = vector;
    for (let row = 0; row < codes.length; row++) {
      if (kind === "node" || kind === "edge") codes[row] = this.elementCode(kind, vector.data[row]);
      // An int is grouped with the float that equals it, so it needs no box.
      else if (kind === "int" && !Number.isNaN(vector.data[row])) codes[row] = this.valueCode(vector.data[row]);
      else codes[row] = this.valueCode(valueAt(vector, row));
    }
    return codes;
  }

  private valueCode(value: Value): number {
    if (value instanceof NodeRef || value instanceof EdgeRef) return this.elementCode(value.kind, value.id);
    const code = this.values.get(value);
    if (code === undefined) this.values.set(value, this.count);
    return code ?? this.count++;
  }

  private elementCode(kind: "node" | "edge", id: number): number {
    if (id === NONE) return this.valueCode(null);
    const code = this.elements[kind].get(id);
    if (code === undefined) this.elements[kind].set(id, this.count);
    return code ?? this.count++;
  }
}

/** Numbers combinations of keys from 0, in the order in which they first occur. */
export class Grouper {
  count = 0;
  private readonly coders: ValueCoder[] = [];
  private readonly pairs: Map<number, number>[] = [];

  /** The group of each row, and the rows that are the first of theirs. */
  assign(keys: readonly Vector[], size: number): { groups: Int32Array; firstRows: Int32Array } {
    const groups = keys.length > 0 ? this.codes(keys[0], 0) : new Int32Array(size);
    for (let at = 1; at < keys.length; at++) {
      const codes = this.codes(keys[at], at);
      this.pairs[at] ??= new Map();
      const pairs = this.pairs[at];
      for (let row = 0; row < size; row++) {
        const pair = groups[row] * PAIR_FACTOR + codes[row];
        groups[row] = pairs.get(pair) ?? pairs.set(pair, pairs.size).size - 1;
      }
    }
    const firstRows: number[] = [];
    for (let row = 0; row < size; row++) {
      if (groups[row] < this.count) continue;
      firstRows.push(row);
      this.count++;
    }
    return { groups, firstRows: Int32Array.from(firstRows) };
  }

  private codes(key: Vector, at: number): Int32Array {
    this.coders[at] ??= new ValueCoder();
    return this.coders[at].codes(key);
  }
}
