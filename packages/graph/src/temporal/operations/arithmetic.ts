import { Fault } from "@minigql/diagnostics";
import type { Value } from "../../values/value.js";
import { addMonths } from "../chronology/calendar.js";
import { BIG_NANOS } from "../chronology/units.js";
import { amountOf, ONE } from "../construction/amounts.js";
import { Duration } from "../duration.js";
import { Moment } from "../moment.js";
import type { TemporalValue } from "../temporal-value.js";

/** Months and days move the calendar and keep the wall clock; the rest is time that passes. */
export function addDuration(moment: Moment, { months, days, nanos }: Duration): Moment {
  let moved = moment;
  if (moment.has("date")) {
    const inMonth = moment.onDay(addMonths(moment.epochDay, Number(months))).epochDay;
    if (!moment.has("time")) return moment.onDay(inMonth + Number(days + nanos / BIG_NANOS.day));
    moved = moment.onDay(inMonth + Number(days));
  }
  return Moment.atInstant(moment.kind, moved.epochNanos + nanos, moment.zone);
}

function add(left: Value, right: Duration): Value | undefined {
  if (left instanceof Duration) return left.plus(right);
  return left instanceof Moment ? addDuration(left, right) : undefined;
}

function scale(operator: "*" | "/", duration: Duration, factor: Value): Value | undefined {
  if (typeof factor !== "bigint" && typeof factor !== "number") return undefined;
  const amount = amountOf(factor);
  if (operator === "*") return duration.times(amount, ONE);
  if (amount === 0n) throw new Fault("DivisionByZero", "cannot divide a duration by zero");
  return duration.times(ONE, amount);
}

/** The result, or undefined if the operator does not combine these values as dates, times and durations. */
export function temporalArithmetic(operator: "+" | "-" | "*" | "/", left: Value, right: Value): Value | undefined {
  if (right instanceof Duration) {
    if (operator === "*") return scale(operator, right, left);
    return operator === "/" ? undefined : add(left, operator === "+" ? right : right.negated());
  }
  if (!(left instanceof Duration) || operator === "-") return undefined;
  return operator === "+" ? add(right, left) : scale(operator, left, right);
}

export function negateDuration(value: TemporalValue): TemporalValue {
  if (value instanceof Duration) return value.negated();
  throw new Fault("InvalidArgumentType", `cannot negate a ${value.kind}`);
}
