import type { MapValue } from "../../values/value.js";
import {
  calendarDateOf,
  epochDayOf,
  floorMod,
  startOfQuarter,
  startOfWeek,
  startOfWeekYear,
  weekYearOf,
} from "../chronology/calendar.js";
import { NANOS } from "../chronology/units.js";
import { type Components, resolveDate, resolveTime } from "../construction/components.js";
import { zoneFor } from "../construction/construct.js";
import { componentNames, componentsOf, readFields, zoneOf } from "../construction/field-map.js";
import { invalid } from "../faults.js";
import { Moment, type MomentKind, PARTS, requireMoment } from "../moment.js";
import { findName, suggestName } from "../names.js";
import type { TemporalValue } from "../temporal-value.js";

function startOfYears(epochDay: number, span: number): number {
  const { year } = calendarDateOf(epochDay);
  return epochDayOf(year - floorMod(year, span), 1, 1);
}

/** The first day of each unit longer than a day. */
const STARTS: Record<string, (epochDay: number) => number> = {
  millennium: (day) => startOfYears(day, 1000),
  century: (day) => startOfYears(day, 100),
  decade: (day) => startOfYears(day, 10),
  year: (day) => startOfYears(day, 1),
  weekYear: (day) => startOfWeekYear(weekYearOf(day)),
  quarter: startOfQuarter,
  month: (day) => day - calendarDateOf(day).day + 1,
  week: startOfWeek,
};

function findUnit(kind: MomentKind, written: string): string {
  const { date, time } = PARTS[kind];
  const units = [...(date ? Object.keys(STARTS) : []), ...(time ? Object.keys(NANOS).reverse() : ["day"])];
  const unit = findName(written, units);
  if (unit === undefined) throw invalid(`a ${kind} cannot be truncated to \`${written}\``, suggestName(written, units));
  return unit;
}

/** The part of a second that the unit keeps, so that a smaller field adds to it and does not replace it. */
function keptFraction(unit: string, nanoOfDay: number): Components {
  const millisecond = Math.floor(nanoOfDay / NANOS.millisecond) % 1000;
  if (unit === "millisecond") return { millisecond };
  return unit === "microsecond" ? { millisecond, microsecond: Math.floor(nanoOfDay / NANOS.microsecond) % 1000 } : {};
}

/** The start of the `unit` that holds `value`, with the fields of `overrides` then set. The wall clock keeps still. */
export function truncateTemporal(
  kind: MomentKind,
  unit: string,
  value: TemporalValue,
  overrides: MapValue,
  now: number,
): TemporalValue {
  const parts = PARTS[kind];
  const name = findUnit(kind, unit);
  const step = name in STARTS ? NANOS.day : NANOS[name as keyof typeof NANOS];
  const source = requireMoment(value, [parts.date ? "date" : "time"]);
  const fields = readFields(kind, overrides, [...componentNames(kind), ...(parts.zone ? ["timezone"] : [])]);
  const components = { ...keptFraction(name, source.nanoOfDay), ...componentsOf(fields) };

  const epochDay = resolveDate(components, STARTS[name]?.(source.epochDay) ?? source.epochDay);
  const nanoOfDay = resolveTime(components, source.nanoOfDay - (source.nanoOfDay % step));
  const zone = zoneOf(fields) ?? (kind === "datetime" ? source.zone : source.offset);
  return Moment.onWall(kind, epochDay, nanoOfDay, zoneFor(kind, zone, now), source.offset);
}
