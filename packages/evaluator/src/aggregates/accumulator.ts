import { type Value, type Vector, valueAt, vectorOf } from "@minigql/graph/internal";
import { AGGREGATES, type AggregateName } from "@minigql/typechecker/internal";
import { checkArgument } from "../kernels/terms/calls.js";

/** Some rows, as an aggregate sees them. */
export interface Grouped {
  /** By row. */
  readonly groups: Int32Array;
  /** How many groups there are so far. */
  readonly groupCount: number;
  readonly args: readonly Vector[];
  /** How many equal rows each stands for. Only counts, sums and means are given them. */
  readonly weights?: Float64Array;
}

/** The state of one aggregate for all groups. Nulls are left out of every aggregate. */
export interface Accumulator {
  add(rows: Grouped): void;
  /** The results of so many groups from `first` on. */
  results(first: number, count: number): Vector;
}

export function eachValue(name: AggregateName, values: Vector, take: (value: Value, row: number) => void): void {
  for (let row = 0; row < values.data.length; row++) {
    const value = valueAt(values, row);
    if (value === null) continue;
    checkArgument(name, AGGREGATES[name], 0, value);
    take(value, row);
  }
}

export function boxedResults(result: (group: number) => Value): Accumulator["results"] {
  return (first, count) => vectorOf(Array.from({ length: count }, (_, at) => result(first + at)));
}

/** A number for each group. */
export class Totals {
  private data: Float64Array = new Float64Array(0);

  constructor(private readonly initial = 0) {}

  /** The array, with room for so many groups. */
  covering(groupCount: number): Float64Array {
    if (groupCount > this.data.length) {
      const larger = new Float64Array(4 * groupCount);
      if (!Object.is(this.initial, 0)) larger.fill(this.initial);
      larger.set(this.data);
      this.data = larger;
    }
    return this.data;
  }

  slice(first: number, count: number): Float64Array {
    const data = this.covering(first + count);
    return count <= 8 ? data.slice(first, first + count) : data.subarray(first, first + count);
  }
}
