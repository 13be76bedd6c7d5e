import { Fault } from "@minigql/diagnostics";
import { formatValue, type Value, valueAt } from "@minigql/graph/internal";
import { AGGREGATES, type AggregateName } from "@minigql/typechecker/internal";
import { checkArgument } from "../kernels/terms/calls.js";
import { isNumber } from "../values/equality.js";
import { appendItem } from "../values/lists.js";
import { sortOrder } from "../values/ordering.js";
import { type Accumulator, boxedResults, eachValue } from "./accumulator.js";

/** An aggregate that needs all the values of a group, and perhaps a fraction. */
export function collecting(name: AggregateName, finish: (values: Value[], fraction: number) => Value): Accumulator {
  const collected = new Map<number, { values: Value[]; fraction: number }>();
  return {
    add: ({ groups, args: [values, fractions] }) =>
      eachValue(name, values, (value, row) => {
        const fraction = fractions ? fractionOf(name, valueAt(fractions, row)) : 0;
        const group = collected.get(groups[row]);
        if (group) appendItem(group.values, value);
        else collected.set(groups[row], { values: [value], fraction });
      }),
    results: boxedResults((group) => finish(collected.get(group)?.values ?? [], collected.get(group)?.fraction ?? 0)),
  };
}

function fractionOf(name: AggregateName, value: Value): number {
  checkArgument(name, AGGREGATES[name], 1, value);
  if (isNumber(value) && value >= 0 && value <= 1) return Number(value);
  throw new Fault("NumberOutOfRange", `\`${name}\` expects a fraction from 0 to 1, but found ${formatValue(value)}`);
}

/** `lost` is the degrees of freedom that the mean takes up. */
export function deviation(values: readonly Value[], lost: number): number {
  if (values.length < 2) return 0;
  const numbers = values.map(Number);
  const mean = numbers.reduce((sum, value) => sum + value) / numbers.length;
  return Math.sqrt(numbers.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (numbers.length - lost));
}

export function interpolated(values: Value[], fraction: number): Value {
  if (values.length === 0) return null;
  const position = fraction * (values.sort(sortOrder).length - 1);
  const [below, above] = [Number(values[Math.floor(position)]), Number(values[Math.ceil(position)])];
  return below === above ? below : below + (above - below) * (position % 1);
}

export function nearestRank(values: Value[], fraction: number): Value {
  return values.sort(sortOrder)[Math.max(0, Math.ceil(fraction * values.length) - 1)] ?? null;
}
