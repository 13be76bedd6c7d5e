import { Fault } from "@minigql/diagnostics";
import {
  checkedInt,
  formatValue,
  isNullAt,
  isNumberVector,
  parseTemporal,
  type Value,
  type Vector,
  valueAt,
} from "@minigql/graph";
import { AGGREGATES, type AggregateName, type Type } from "@minigql/typechecker";
import { checkArgument } from "../kernels/calls.js";
import { arithmetic } from "../values/arithmetic.js";
import { isNumber } from "../values/equality.js";
import { appendItem } from "../values/lists.js";
import { sortOrder } from "../values/ordering.js";

/** The state of one aggregate for all groups. Nulls are left out of every aggregate. */
export interface Accumulator {
  /** `groups` has each row's group. */
  add(groups: Int32Array, args: readonly Vector[]): void;
  result(group: number): Value;
}

function eachValue(name: AggregateName, values: Vector, take: (value: Value, row: number) => void): void {
  for (let row = 0; row < values.data.length; row++) {
    const value = valueAt(values, row);
    if (value === null) continue;
    checkArgument(name, AGGREGATES[name], 0, value);
    take(value, row);
  }
}

/** A number for each group, 0 at first. */
class Totals {
  data: Float64Array = new Float64Array(8);

  /** The array, with room for these groups. */
  covering(groups: Int32Array): Float64Array {
    let last = 0;
    for (let row = 0; row < groups.length; row++) if (groups[row] > last) last = groups[row];
    if (last >= this.data.length) {
      const larger = new Float64Array(2 * (last + 1));
      larger.set(this.data);
      this.data = larger;
    }
    return this.data;
  }

  get(group: number): number {
    return this.data[group] ?? 0;
  }
}

class Count implements Accumulator {
  private readonly counts = new Totals();

  add(groups: Int32Array, [values]: readonly Vector[]): void {
    const counts = this.counts.covering(groups);
    for (let row = 0; row < groups.length; row++) if (!values || !isNullAt(values, row)) counts[groups[row]]++;
  }

  result(group: number): bigint {
    return BigInt(this.counts.get(group));
  }
}

/** Ints are added unboxed while that is exact. All else is added boxed, and only the total must fit in 64 bits. */
class Sum implements Accumulator {
  private readonly smallInts = new Totals();
  private readonly rest = new Map<number, Value>();

  constructor(
    private readonly name: "sum" | "avg",
    private readonly type?: Type,
  ) {}

  add(groups: Int32Array, [values]: readonly Vector[]): void {
    if (!isNumberVector(values)) {
      eachValue(this.name, values, (value, row) => this.addBoxed(groups[row], value));
      return;
    }
    const sums = this.smallInts.covering(groups);
    for (let row = 0; row < groups.length; row++) {
      const value = values.data[row];
      if (Number.isNaN(value)) continue;
      const sum = sums[groups[row]] + value;
      if (values.kind === "int" && Math.abs(sum) <= Number.MAX_SAFE_INTEGER) sums[groups[row]] = sum;
      else this.addBoxed(groups[row], values.kind === "int" ? BigInt(value) : value);
    }
  }

  total(group: number): Value {
    const [small, rest] = [BigInt(this.smallInts.get(group)), this.rest.get(group)];
    return rest === undefined ? small : small === 0n ? rest : plus(rest, small);
  }

  result(group: number): Value {
    const total = this.total(group);
    if (typeof total !== "bigint") return total;
    // The sum of no values has the type that the values would have had.
    if (this.type?.kind === "duration") return parseTemporal("duration", "PT0S");
    return this.type?.kind === "float" ? Number(total) : checkedInt(total);
  }

  private addBoxed(group: number, value: Value): void {
    const sum = this.rest.get(group);
    this.rest.set(group, sum === undefined ? value : plus(sum, value));
  }
}

function plus(left: Value, right: Value): Value {
  return typeof left === "bigint" && typeof right === "bigint" ? left + right : arithmetic("+", left, right);
}

function average(): Accumulator {
  const [sum, count] = [new Sum("avg"), new Count()];
  return {
    add(groups: Int32Array, args: readonly Vector[]): void {
      sum.add(groups, args);
      count.add(groups, args);
    },
    result(group: number): Value {
      const [total, size] = [sum.total(group), count.result(group)];
      return size === 0n ? null : arithmetic("/", isNumber(total) ? Number(total) : total, size);
    },
  };
}

function extreme(name: "min" | "max"): Accumulator {
  const best = new Map<number, Value>();
  const sign = name === "min" ? 1 : -1;
  return {
    add: (groups, [values]) =>
      eachValue(name, values, (value, row) => {
        const held = best.get(groups[row]);
        if (held === undefined || sign * sortOrder(value, held) < 0) best.set(groups[row], value);
      }),
    result: (group) => best.get(group) ?? null,
  };
}

/** An aggregate that needs all the values of a group, and perhaps a fraction. */
function collecting(name: AggregateName, finish: (values: Value[], fraction: number) => Value): Accumulator {
  const collected = new Map<number, { values: Value[]; fraction: number }>();
  return {
    add: (groups, [values, fractions]) =>
      eachValue(name, values, (value, row) => {
        const fraction = fractions ? fractionOf(name, valueAt(fractions, row)) : 0;
        const group = collected.get(groups[row]);
        if (group) appendItem(group.values, value);
        else collected.set(groups[row], { values: [value], fraction });
      }),
    result: (group) => finish(collected.get(group)?.values ?? [], collected.get(group)?.fraction ?? 0),
  };
}

function fractionOf(name: AggregateName, value: Value): number {
  checkArgument(name, AGGREGATES[name], 1, value);
  if (isNumber(value) && value >= 0 && value <= 1) return Number(value);
  throw new Fault("NumberOutOfRange", `\`${name}\` expects a fraction from 0 to 1, but found ${formatValue(value)}`);
}

/** `lost` is the degrees of freedom that the mean takes up. */
function deviation(values: readonly Value[], lost: number): number {
  if (values.length < 2) return 0;
  const numbers = values.map(Number);
  const mean = numbers.reduce((sum, value) => sum + value) / numbers.length;
  return Math.sqrt(numbers.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (numbers.length - lost));
}

function interpolated(values: Value[], fraction: number): Value {
  if (values.length === 0) return null;
  const position = fraction * (values.sort(sortOrder).length - 1);
  const [below, above] = [Number(values[Math.floor(position)]), Number(values[Math.ceil(position)])];
  return below === above ? below : below + (above - below) * (position % 1);
}

function nearestRank(values: Value[], fraction: number): Value {
  return values.sort(sortOrder)[Math.max(0, Math.ceil(fraction * values.length) - 1)] ?? null;
}

export const ACCUMULATORS: Readonly<Record<AggregateName, (type: Type) => Accumulator>> = {
  count: () => new Count(),
  sum: (type) => new Sum("sum", type),
  avg: average,
  min: () => extreme("min"),
  max: () => extreme("max"),
  collect: () => collecting("collect", (values) => values),
  stDev: () => collecting("stDev", (values) => deviation(values, 1)),
  stDevP: () => collecting("stDevP", (values) => deviation(values, 0)),
  percentileCont: () => collecting("percentileCont", interpolated),
  percentileDisc: () => collecting("percentileDisc", nearestRank),
};
