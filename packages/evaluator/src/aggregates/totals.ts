import {
  checkedInt,
  hasNulls,
  isNullAt,
  isNumberVector,
  type NumberVector,
  parseTemporal,
  type Value,
  type Vector,
} from "@minigql/graph/internal";
import type { Type } from "@minigql/typechecker";
import { countsVector } from "../batches/weights.js";
import { arithmetic } from "../values/arithmetic.js";
import { isNumber } from "../values/equality.js";
import { type Accumulator, boxedResults, eachValue, type Grouped, Totals } from "./accumulator.js";

export class Count implements Accumulator {
  readonly counts: Totals = new Totals();

  add({ groups, groupCount, args: [values], weights }: Grouped): void {
    const counts = this.counts.covering(groupCount);
    if (values && hasNulls(values)) {
      for (let row = 0; row < groups.length; row++)
        if (!isNullAt(values, row)) counts[groups[row]] += weights ? weights[row] : 1;
    } else if (weights) for (let row = 0; row < groups.length; row++) counts[groups[row]] += weights[row];
    else if (groupCount === 1) counts[0] += groups.length;
    else for (let row = 0; row < groups.length; row++) counts[groups[row]]++;
  }

  results(first: number, count: number): Vector {
    return countsVector(this.counts.slice(first, count));
  }
}

function plus(left: Value, right: Value): Value {
  return typeof left === "bigint" && typeof right === "bigint" ? left + right : arithmetic("+", left, right);
}

/** Ints are added unboxed while that is exact, and only their total must fit in 64 bits. */
export class Sum implements Accumulator {
  private readonly smallInts = new Totals();
  /** It starts at -0, which adding any float but -0 changes. */
  private readonly floats = new Totals(-0);
  private readonly rest = new Map<number, Value>();
  private hasFloats = false;

  constructor(
    private readonly name: "sum" | "avg",
    private readonly type?: Type,
  ) {}

  add(rows: Grouped): void {
    const {
      groups,
      args: [values],
      weights,
    } = rows;
    if (!isNumberVector(values))
      eachValue(this.name, values, (value, row) => this.addBoxed(groups[row], value, weights?.[row]));
    else if (values.kind === "int") this.addInts(values, rows);
    else this.addFloats(values, rows);
  }

  total(group: number): Value {
    const float = this.floats.covering(group + 1)[group];
    const small = BigInt(this.smallInts.covering(group + 1)[group]);
    const parts = [this.rest.get(group), Object.is(float, -0) ? undefined : float, small === 0n ? undefined : small];
    return (
      parts
        .filter((part) => part !== undefined)
        .reduce<Value | undefined>((sum, part) => (sum === undefined ? part : plus(sum, part)), undefined) ?? 0n
    );
  }

  results(first: number, count: number): Vector {
    const kind = this.type?.kind;
    if (this.rest.size === 0 && !this.hasFloats && kind !== "float" && kind !== "duration")
      return { kind: "int", data: this.smallInts.slice(first, count) };
    return boxedResults((group) => {
      const total = this.total(group);
      if (typeof total !== "bigint") return total;
      // The sum of no values has the type that the values would have had.
      if (kind === "duration") return parseTemporal("duration", "PT0S");
      return kind === "float" ? Number(total) : checkedInt(total);
    })(first, count);
  }

  private addInts({ data }: NumberVector, { groups, groupCount, weights }: Grouped): void {
    const sums = this.smallInts.covering(groupCount);
    for (let row = 0; row < groups.length; row++) {
      const amount = weights ? weights[row] * data[row] : data[row];
      const sum = sums[groups[row]] + amount;
      if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER && Math.abs(amount) <= Number.MAX_SAFE_INTEGER)
        sums[groups[row]] = sum;
      else if (!Number.isNaN(amount)) this.addBoxed(groups[row], BigInt(data[row]), weights?.[row]);
    }
  }

  private addFloats({ data }: NumberVector, { groups, groupCount, weights }: Grouped): void {
    const sums = this.floats.covering(groupCount);
    this.hasFloats = true;
    for (let row = 0; row < groups.length; row++) {
      if (!Number.isNaN(data[row])) sums[groups[row]] += (weights ? weights[row] * data[row] : data[row]) + 0;
    }
  }

  private addBoxed(group: number, value: Value, weight = 1): void {
    const amount =
      weight === 1
        ? value
        : typeof value === "bigint"
          ? value * BigInt(weight)
          : arithmetic("*", value, BigInt(weight));
    const sum = this.rest.get(group);
    this.rest.set(group, sum === undefined ? amount : plus(sum, amount));
  }
}

export function average(): Accumulator {
  const [sum, count] = [new Sum("avg"), new Count()];
  return {
    add(rows: Grouped): void {
      sum.add(rows);
      count.add(rows);
    },
    results: boxedResults((group) => {
      const [total, size] = [sum.total(group), count.counts.covering(group + 1)[group]];
      if (size === 0) return null;
      return isNumber(total) ? Number(total) / size : arithmetic("/", total, BigInt(size));
    }),
  };
}
