import { isNumberVector, type NumberVector, type Value, valueAt } from "@minigql/graph/internal";
import { sortOrder } from "../values/ordering.js";
import { type Accumulator, boxedResults, eachValue, type Grouped, Totals } from "./accumulator.js";

/** Unboxed ints, unboxed floats and all else each have a best value by group. They are compared at the end. */
export function extreme(name: "min" | "max"): Accumulator {
  const sign = name === "min" ? 1 : -1;
  const numbers = { int: new Totals(Number.NaN), float: new Totals(Number.NaN) };
  const others = new Map<number, Value>();
  const better = (held: Value, value: Value): Value =>
    value !== null && (held === null || sign * sortOrder(value, held) < 0) ? value : held;
  const addNumbers = ({ kind, data }: NumberVector, { groups, groupCount }: Grouped): void => {
    const best = numbers[kind].covering(groupCount);
    for (let row = 0; row < data.length; row++) {
      if (!(sign * data[row] >= sign * best[groups[row]]) && !Number.isNaN(data[row])) best[groups[row]] = data[row];
    }
  };
  return {
    add(rows: Grouped): void {
      const {
        groups,
        args: [values],
      } = rows;
      if (isNumberVector(values)) addNumbers(values, rows);
      else
        eachValue(name, values, (value, row) =>
          others.set(groups[row], better(others.get(groups[row]) ?? null, value)),
        );
    },
    results: boxedResults((group) =>
      (["int", "float"] as const)
        .map((kind) => valueAt({ kind, data: numbers[kind].covering(group + 1) }, group))
        .reduce(better, others.get(group) ?? null),
    ),
  };
}
