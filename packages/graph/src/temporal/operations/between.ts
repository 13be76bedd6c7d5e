import { calendarDateOf } from "../chronology/calendar.js";
import { Duration } from "../duration.js";
import { Moment, requireMoment } from "../moment.js";
import type { TemporalValue } from "../temporal-value.js";
import { addDuration } from "./arithmetic.js";

/** As a datetime, with the date or zone that it lacks taken from the other. */
function complete(moment: Moment, other: Moment): Moment {
  const { epochDay } = moment.has("date") ? moment : other;
  const { zone, offset } = moment.has("zone") ? moment : other;
  return Moment.onWall("datetime", epochDay, moment.nanoOfDay, zone, moment.has("zone") ? offset : undefined);
}

/** The last day on the way to `end` on which the wall clock of `start` has come round. */
function lastFullDay(start: Moment, end: Moment): number {
  const { epochDay, nanoOfDay } = Moment.atInstant("datetime", end.epochNanos, start.zone);
  if (epochDay > start.epochDay && nanoOfDay < start.nanoOfDay) return epochDay - 1;
  return epochDay < start.epochDay && nanoOfDay > start.nanoOfDay ? epochDay + 1 : epochDay;
}

function wholeDays(start: Moment, end: Moment): bigint {
  return BigInt(lastFullDay(start, end) - start.epochDay);
}

function wholeMonths(start: Moment, end: Moment): bigint {
  const [from, to] = [calendarDateOf(start.epochDay), calendarDateOf(lastFullDay(start, end))];
  const months = (to.year - from.year) * 12 + to.month - from.month;
  const isShort = Math.sign(to.day - from.day) === -Math.sign(months);
  return BigInt(isShort ? months - Math.sign(months) : months);
}

/** From one date or time to another: in whole `unit`s (seconds keep their fraction), or else exactly, in all three. */
export function durationBetween(
  from: TemporalValue,
  to: TemporalValue,
  unit?: "months" | "days" | "seconds",
): TemporalValue {
  const [first, second] = [requireMoment(from), requireMoment(to)];
  const [start, end] = [complete(first, second), complete(second, first)];
  const counts = (part: typeof unit): boolean => first.has("date") && second.has("date") && (unit ?? part) === part;
  const after = (months: bigint, days: bigint): Moment => addDuration(start, new Duration(months, days, 0n));

  const months = counts("months") ? wholeMonths(start, end) : 0n;
  const days = counts("days") ? wholeDays(after(months, 0n), end) : 0n;
  const nanos = (unit ?? "seconds") === "seconds" ? end.epochNanos - after(months, days).epochNanos : 0n;
  return new Duration(months, days, nanos);
}
