import { Fault } from "@minigql/diagnostics";
import {
  EdgeRef,
  type Graph,
  isNumberVector,
  NONE,
  NodeRef,
  type StringVector,
  shortLivedInts,
  type Value,
  ValueMap,
  type Vector,
  valueAt,
} from "@minigql/graph/internal";
import { reserve } from "@minigql/memory";
import { zeros } from "./batch.js";
import { NumberTable } from "./number-table.js";

/** Two codes below it make one exact number. */
const MOST_GROUPS = 2 ** 26;
const BYTES_PER_ENTRY = 28;
/** A first batch of so many rows is worth an array with so many places for each. */
const [FEWEST_DIRECT, DIRECT_KEYS_PER_ROW] = [256, 1024];

/** Numbers the values of one column from 0, in the order in which they first occur. */
class ValueCoder {
  private count = 0;
  private readonly tables: Partial<Record<"number" | "node" | "edge", NumberTable>> = {};
  private values?: ValueMap<number>;
  private mapped = 0;
  /** For the latest dictionary: one more than the code of each of its strings that has been met. */
  private strings?: { readonly dictionary: readonly string[]; readonly codes: Int32Array };

  constructor(private readonly directKeys: number) {}

  codes(vector: Vector): Int32Array {
    const codes = shortLivedInts(vector.data.length);
    if (isNumberVector(vector)) this.codeNumbers(vector.data, codes);
    else if (vector.kind === "node" || vector.kind === "edge")
      this.codeIds(vector.data, this.table(vector.kind), codes);
    else if (vector.kind === "string" && this.isWorthATable(vector)) this.codeStrings(vector, codes);
    else for (let row = 0; row < codes.length; row++) codes[row] = this.valueCode(valueAt(vector, row));
    return codes;
  }

  private table(kind: keyof ValueCoder["tables"]): NumberTable {
    this.tables[kind] ??= new NumberTable(this.directKeys);
    return this.tables[kind];
  }

  private taken(code: number): number {
    if (code === this.count) this.count++;
    return code;
  }

  private codeNumbers(data: Float64Array, codes: Int32Array): void {
    const table = this.table("number");
    for (let row = 0; row < data.length; row++) {
      const key = data[row];
      if (row > 0 && key === data[row - 1]) codes[row] = codes[row - 1];
      else codes[row] = Number.isNaN(key) ? this.valueCode(null) : this.taken(table.codeOf(key, this.count));
    }
  }

  private codeIds(ids: Int32Array, table: NumberTable, codes: Int32Array): void {
    for (let row = 0; row < ids.length; row++) {
      const id = ids[row];
      if (row > 0 && id === ids[row - 1]) codes[row] = codes[row - 1];
      else codes[row] = id === NONE ? this.valueCode(null) : this.taken(table.codeOf(id, this.count));
    }
  }

  private isWorthATable({ dictionary, data }: StringVector): boolean {
    const isKnown = this.strings?.dictionary === dictionary && this.strings.codes.length >= dictionary.length;
    if (!isKnown && dictionary.length <= 64 * data.length)
      this.strings = { dictionary, codes: shortLivedInts(dictionary.length) };
    return this.strings?.dictionary === dictionary && this.strings.codes.length >= dictionary.length;
  }

  private codeStrings({ data, dictionary }: StringVector, codes: Int32Array): void {
    const known = this.strings?.codes as Int32Array;
    for (let row = 0; row < data.length; row++) {
      const position = data[row];
      if (position !== NONE && known[position] === 0) known[position] = this.valueCode(dictionary[position]) + 1;
      codes[row] = position === NONE ? this.valueCode(null) : known[position] - 1;
    }
  }

  /** An int is grouped with the float that equals it. */
  private valueCode(value: Value): number {
    if (value instanceof NodeRef || value instanceof EdgeRef)
      return this.taken(this.table(value.kind).codeOf(value.id, this.count));
    const isExact =
      typeof value === "bigint" ? BigInt(Number(value)) === value : typeof value === "number" && !Number.isNaN(value);
    if (isExact) return this.taken(this.table("number").codeOf(Number(value), this.count));
    this.values ??= new ValueMap();
    const code = this.values.get(value);
    // A map doubles in one step, when its size passes a power of two.
    if (code === undefined && (++this.mapped & (this.mapped - 1)) === 0) reserve(2 * this.mapped * BYTES_PER_ENTRY);
    if (code === undefined) this.values.set(value, this.count);
    return code ?? this.count++;
  }
}

/** Numbers pairs of codes from 0. */
class PairCoder {
  private readonly table = new NumberTable();
  private count = 0;

  recode(groups: Int32Array, codes: Int32Array): void {
    for (let row = 0; row < groups.length; row++) {
      groups[row] = this.table.codeOf(groups[row] * MOST_GROUPS + codes[row], this.count);
      if (groups[row] === this.count) this.count++;
    }
  }
}

/** Numbers combinations of keys from 0, in the order in which they first occur. */
export class Grouper {
  count = 0;
  private readonly coders: ValueCoder[] = [];
  private readonly pairs: PairCoder[] = [];

  /** Ids, and most ints that are grouped by, lie below the number of nodes. */
  constructor(private readonly graph: Graph) {}

  /** The group of each row, and the rows that are the first of theirs. */
  assign(keys: readonly Vector[], size: number): { groups: Int32Array; firstRows: Int32Array } {
    if (keys.length === 0) {
      const firstRows = zeros(this.count === 0 && size > 0 ? 1 : 0);
      this.count += firstRows.length;
      return { groups: zeros(size), firstRows };
    }
    const groups = this.codes(keys[0], 0);
    for (let at = 1; at < keys.length; at++) {
      this.pairs[at] ??= new PairCoder();
      this.pairs[at].recode(groups, this.codes(keys[at], at));
    }
    return { groups, firstRows: this.newRows(groups) };
  }

  private newRows(groups: Int32Array): Int32Array {
    const before = this.count;
    let count = before;
    for (let row = 0; row < groups.length; row++) if (groups[row] === count) count++;
    if (count >= MOST_GROUPS)
      throw new Fault("ValueTooLarge", `there are more than ${MOST_GROUPS} different values to tell apart`);
    const rows = shortLivedInts(count - before);
    for (let row = 0, next = before; next < count; row++) if (groups[row] === next) rows[next++ - before] = row;
    this.count = count;
    return rows;
  }

  private codes(key: Vector, at: number): Int32Array {
    const { nextId } = this.graph.nodes;
    const isMany = key.data.length >= FEWEST_DIRECT && DIRECT_KEYS_PER_ROW * key.data.length >= nextId;
    this.coders[at] ??= new ValueCoder(isMany ? nextId + 1 : 0);
    return this.coders[at].codes(key);
  }
}
