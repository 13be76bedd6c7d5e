import { Fault } from "@minigql/diagnostics";
import { kindOf, type Value } from "../values/value.js";
import { calendarDateOf, epochDayOf, LAST_YEAR } from "./chronology/calendar.js";
import { BIG_NANOS, compare, floorDivide, NANOS, pad } from "./chronology/units.js";
import { formatOffset, offsetAt, offsetForLocal, UTC, type Zone } from "./chronology/zone.js";
import { overflow } from "./faults.js";
import { type TemporalKind, TemporalValue } from "./temporal-value.js";

export type MomentKind = Exclude<TemporalKind, "duration">;
export type Part = "date" | "time" | "zone";

export const PARTS: Record<MomentKind, Record<Part, boolean>> = {
  date: { date: true, time: false, zone: false },
  localtime: { date: false, time: true, zone: false },
  time: { date: false, time: true, zone: true },
  localdatetime: { date: true, time: true, zone: false },
  datetime: { date: true, time: true, zone: true },
};

const FIRST_DAY = epochDayOf(-LAST_YEAR, 1, 1);
const LAST_DAY = epochDayOf(LAST_YEAR, 12, 31);

/** A date, a time of day or both, with or without a zone. The parts that its kind lacks are zero. */
export class Moment extends TemporalValue {
  readonly kind: MomentKind;
  /** The date on the wall, in days since 1970-01-01. */
  readonly epochDay: number;
  /** The time on the wall. */
  readonly nanoOfDay: number;
  /** In seconds east of UTC. */
  readonly offset: number;
  /** Only a datetime can keep a zone's name; for the others this is the offset. */
  readonly zone: Zone;

  private constructor(kind: MomentKind, epochDay: number, nanoOfDay: number, offset: number, zone: Zone) {
    super();
    const parts = PARTS[kind];
    this.kind = kind;
    this.epochDay = parts.date ? checkedDay(epochDay) : 0;
    this.nanoOfDay = parts.time ? nanoOfDay : 0;
    this.offset = parts.zone ? offset : 0;
    this.zone = kind === "datetime" ? zone : this.offset;
  }

  /** A moment again from its fields, whatever the zone's rules have become since. */
  static exactly(kind: MomentKind, epochDay: number, nanoOfDay: number, offset: number, zone: Zone): Moment {
    return new Moment(kind, epochDay, nanoOfDay, offset, zone);
  }

  /** What a wall clock in the zone shows. `preferredOffset` settles a reading that comes twice. */
  static onWall(kind: MomentKind, epochDay: number, nanoOfDay: number, zone = UTC, preferredOffset?: number): Moment {
    if (typeof zone === "number") return new Moment(kind, epochDay, nanoOfDay, zone, zone);
    const localNanos = nanosOf(checkedDay(epochDay), nanoOfDay);
    const offset = offsetForLocal(zone, secondsOf(localNanos), preferredOffset);
    return Moment.atInstant(kind, localNanos - BigInt(offset) * BIG_NANOS.second, zone);
  }

  static atInstant(kind: MomentKind, epochNanos: bigint, zone = UTC): Moment {
    const offset = offsetAt(zone, secondsOf(epochNanos));
    const localNanos = epochNanos + BigInt(offset) * BIG_NANOS.second;
    const epochDay = floorDivide(localNanos, BIG_NANOS.day);
    return new Moment(kind, Number(epochDay), Number(localNanos - epochDay * BIG_NANOS.day), offset, zone);
  }

  /** Since 1970-01-01T00:00Z, taking a missing zone for UTC. */
  get epochNanos(): bigint {
    return nanosOf(this.epochDay, this.nanoOfDay - this.offset * NANOS.second);
  }

  has(part: Part): boolean {
    return PARTS[this.kind][part];
  }

  /** The same wall clock on another day. */
  onDay(epochDay: number): Moment {
    return Moment.onWall(this.kind, epochDay, this.nanoOfDay, this.zone, this.offset);
  }

  /** By instant, then from west to east, then by the zone's name. */
  override compareTo(other: Moment): number {
    if (this.offset !== other.offset) return compare(this.epochNanos, other.epochNanos) || this.offset - other.offset;
    return (
      this.epochDay - other.epochDay || this.nanoOfDay - other.nanoOfDay || compare(zoneSuffix(this), zoneSuffix(other))
    );
  }

  override toString(): string {
    const date = this.has("date") ? formatDate(this.epochDay) : "";
    if (!this.has("time")) return date;
    const zone = this.has("zone") ? formatOffset(this.offset) + zoneSuffix(this) : "";
    return `${date}${date && "T"}${formatTime(this.nanoOfDay)}${zone}`;
  }
}

/** The value, if it is a date or time that has these parts. */
export function requireMoment(value: Value, parts: readonly Part[] = []): Moment {
  if (value instanceof Moment && parts.every((part) => value.has(part))) return value;
  const wanted = parts.length > 0 ? `a value with a ${parts.join(" and a ")}` : "a date or time";
  throw new Fault("InvalidArgumentType", `expected ${wanted}, but found a value of type ${kindOf(value)}`);
}

function checkedDay(epochDay: number): number {
  if (epochDay >= FIRST_DAY && epochDay <= LAST_DAY) return epochDay;
  throw overflow(`the date falls outside the years -${LAST_YEAR} to ${LAST_YEAR}`);
}

function nanosOf(epochDay: number, nanoOfDay: number): bigint {
  return BigInt(epochDay) * BIG_NANOS.day + BigInt(nanoOfDay);
}

function secondsOf(nanos: bigint): number {
  return Number(floorDivide(nanos, BIG_NANOS.second));
}

function zoneSuffix({ zone }: Moment): string {
  return typeof zone === "string" ? `[${zone}]` : "";
}

function formatDate(epochDay: number): string {
  const { year, month, day } = calendarDateOf(epochDay);
  const sign = year < 0 ? "-" : year > 9999 ? "+" : "";
  return `${sign}${pad(Math.abs(year), 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** Seconds are left out when they are zero, and their fraction has 0, 3, 6 or 9 digits. */
function formatTime(nanoOfDay: number): string {
  const minutes = `${pad(Math.floor(nanoOfDay / NANOS.hour), 2)}:${pad(Math.floor(nanoOfDay / NANOS.minute) % 60, 2)}`;
  if (nanoOfDay % NANOS.minute === 0) return minutes;
  const fraction = pad(nanoOfDay % NANOS.second, 9).replace(/(000)+$/, "");
  return `${minutes}:${pad(Math.floor(nanoOfDay / NANOS.second) % 60, 2)}${fraction && "."}${fraction}`;
}
