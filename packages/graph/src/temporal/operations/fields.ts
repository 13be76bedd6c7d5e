import { Fault } from "@minigql/diagnostics";
import { checkedInt } from "../../values/numbers.js";
import type { Value } from "../../values/value.js";
import {
  calendarDateOf,
  dayOfWeek,
  epochDayOf,
  quarterOf,
  startOfQuarter,
  weekOf,
  weekYearOf,
} from "../chronology/calendar.js";
import { BIG_NANOS, floorDivide, NANOS } from "../chronology/units.js";
import { formatOffset } from "../chronology/zone.js";
import type { Duration } from "../duration.js";
import type { Moment } from "../moment.js";
import { findName, suggestName } from "../names.js";
import type { TemporalKind, TemporalValue } from "../temporal-value.js";

type Readers<Subject> = Record<string, (subject: Subject) => number | bigint | string>;

const DATE_FIELDS: Readers<Moment> = {
  year: ({ epochDay }) => calendarDateOf(epochDay).year,
  quarter: ({ epochDay }) => quarterOf(epochDay),
  month: ({ epochDay }) => calendarDateOf(epochDay).month,
  week: ({ epochDay }) => weekOf(epochDay),
  weekYear: ({ epochDay }) => weekYearOf(epochDay),
  day: ({ epochDay }) => calendarDateOf(epochDay).day,
  ordinalDay: ({ epochDay }) => epochDay - epochDayOf(calendarDateOf(epochDay).year, 1, 1) + 1,
  dayOfQuarter: ({ epochDay }) => epochDay - startOfQuarter(epochDay) + 1,
  quarterDay: (moment) => DATE_FIELDS.dayOfQuarter(moment),
  dayOfWeek: ({ epochDay }) => dayOfWeek(epochDay),
  weekDay: (moment) => DATE_FIELDS.dayOfWeek(moment),
};

const TIME_FIELDS: Readers<Moment> = {
  hour: ({ nanoOfDay }) => Math.floor(nanoOfDay / NANOS.hour),
  minute: ({ nanoOfDay }) => Math.floor(nanoOfDay / NANOS.minute) % 60,
  second: ({ nanoOfDay }) => Math.floor(nanoOfDay / NANOS.second) % 60,
  millisecond: ({ nanoOfDay }) => Math.floor((nanoOfDay % NANOS.second) / NANOS.millisecond),
  microsecond: ({ nanoOfDay }) => Math.floor((nanoOfDay % NANOS.second) / NANOS.microsecond),
  nanosecond: ({ nanoOfDay }) => nanoOfDay % NANOS.second,
};

const ZONE_FIELDS: Readers<Moment> = {
  timezone: ({ zone }) => (typeof zone === "string" ? zone : formatOffset(zone)),
  offset: ({ offset }) => formatOffset(offset),
  offsetMinutes: ({ offset }) => Math.trunc(offset / 60),
  offsetSeconds: ({ offset }) => offset,
};

const INSTANT_FIELDS: Readers<Moment> = {
  epochSeconds: ({ epochNanos }) => floorDivide(epochNanos, BIG_NANOS.second),
  epochMillis: ({ epochNanos }) => floorDivide(epochNanos, BIG_NANOS.millisecond),
};

const fractionOf = ({ nanos, seconds }: Duration): bigint => nanos - seconds * BIG_NANOS.second;

const DURATION_FIELDS: Readers<Duration> = {
  years: ({ months }) => months / 12n,
  quarters: ({ months }) => months / 3n,
  months: ({ months }) => months,
  weeks: ({ days }) => days / 7n,
  days: ({ days }) => days,
  hours: ({ seconds }) => seconds / 3600n,
  minutes: ({ seconds }) => seconds / 60n,
  seconds: ({ seconds }) => seconds,
  milliseconds: ({ nanos }) => floorDivide(nanos, BIG_NANOS.millisecond),
  microseconds: ({ nanos }) => floorDivide(nanos, BIG_NANOS.microsecond),
  nanoseconds: ({ nanos }) => nanos,
  quartersOfYear: ({ months }) => (months / 3n) % 4n,
  monthsOfQuarter: ({ months }) => months % 3n,
  monthsOfYear: ({ months }) => months % 12n,
  daysOfWeek: ({ days }) => days % 7n,
  minutesOfHour: ({ seconds }) => (seconds / 60n) % 60n,
  secondsOfMinute: ({ seconds }) => seconds % 60n,
  millisecondsOfSecond: (duration) => fractionOf(duration) / BIG_NANOS.millisecond,
  microsecondsOfSecond: (duration) => fractionOf(duration) / BIG_NANOS.microsecond,
  nanosecondsOfSecond: fractionOf,
};

const FIELDS = {
  date: DATE_FIELDS,
  localtime: TIME_FIELDS,
  time: { ...TIME_FIELDS, ...ZONE_FIELDS },
  localdatetime: { ...DATE_FIELDS, ...TIME_FIELDS },
  datetime: { ...DATE_FIELDS, ...TIME_FIELDS, ...ZONE_FIELDS, ...INSTANT_FIELDS },
  duration: DURATION_FIELDS,
} as Record<TemporalKind, Readers<TemporalValue>>;

export function temporalFieldNames(kind: TemporalKind): string[] {
  return Object.keys(FIELDS[kind]);
}

function findField(kind: TemporalKind, name: string): string | undefined {
  return Object.hasOwn(FIELDS[kind], name) ? name : findName(name, temporalFieldNames(kind));
}

/** What `value.name` gives for a value of this kind, if it has such a field. */
export function temporalFieldKind(kind: TemporalKind, name: string): "int" | "string" | undefined {
  const field = findField(kind, name);
  if (field === undefined) return undefined;
  return field === "timezone" || field === "offset" ? "string" : "int";
}

/** `value.name`, such as `.year` or `.minutesOfHour`. */
export function temporalField(value: TemporalValue, name: string): Value {
  const { kind } = value;
  const field = findField(kind, name);
  if (field === undefined) {
    throw new Fault("UnknownField", `a ${kind} has no field \`${name}\``, suggestName(name, temporalFieldNames(kind)));
  }
  const result = FIELDS[kind][field](value);
  return typeof result === "string" ? result : checkedInt(BigInt(result));
}
