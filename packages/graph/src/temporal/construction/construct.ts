import { isMap, type MapValue, type Value } from "../../values/value.js";
import { BIG_NANOS } from "../chronology/units.js";
import { offsetAt, UTC, type Zone } from "../chronology/zone.js";
import { Duration } from "../duration.js";
import { invalid } from "../faults.js";
import { Moment, type MomentKind, PARTS, type Part, requireMoment } from "../moment.js";
import type { TemporalKind, TemporalValue } from "../temporal-value.js";
import { amountOf, DURATION_UNITS, type DurationUnit, sumAmounts } from "./amounts.js";
import { resolveDate, resolveTime, TIME_COMPONENTS } from "./components.js";
import { componentNames, componentsOf, intField, readFields, wrongField, zoneOf } from "./field-map.js";
import { parseTemporal } from "./parse.js";

/** The fields that hold another value to start from, and what each takes from it. */
const SELECTORS = { date: ["date"], time: ["time"], datetime: ["date", "time"] } as const;
type Selector = keyof typeof SELECTORS;

const EPOCH_UNITS = { epochSeconds: BIG_NANOS.second, epochMillis: BIG_NANOS.millisecond };

/**
 * What `date(source)` and its like give. The source is ISO 8601 text, a map of fields, or another temporal value.
 * A map with only a `timezone` stands for `now`, in milliseconds since 1970.
 */
export function makeTemporal(kind: TemporalKind, source: Value, now: number): TemporalValue {
  if (typeof source === "string") return parseTemporal(kind, source);
  if (kind === "duration") return makeDuration(source);
  if (isMap(source)) return momentFromMap(kind, source, now);
  // A date stands for its midnight where both a date and a time are wanted.
  const { epochDay, nanoOfDay, zone, offset } = requireMoment(source, [PARTS[kind].date ? "date" : "time"]);
  return Moment.onWall(kind, epochDay, nanoOfDay, kind === "datetime" ? zone : offset, offset);
}

function makeDuration(source: Value): Duration {
  if (source instanceof Duration) return source;
  if (!isMap(source)) throw wrongField("duration", "made from a string or a map", source);
  const fields = readFields("duration", source, Object.keys(DURATION_UNITS) as DurationUnit[]);
  return sumAmounts(
    [...fields].map(([unit, value]) => {
      if (typeof value !== "bigint" && typeof value !== "number") throw wrongField(unit, "a number", value);
      return [unit, amountOf(value)];
    }),
  );
}

function fieldNames(kind: MomentKind): string[] {
  const selectors = Object.entries(SELECTORS).filter(([, parts]) => parts.some((part) => PARTS[kind][part]));
  const epochs = kind === "datetime" ? Object.keys(EPOCH_UNITS) : [];
  return [...componentNames(kind), "timezone", ...selectors.map(([name]) => name), ...epochs];
}

/** The value that the map's `date`, `time`, `datetime` or epoch field supplies this part from. */
function selected(fields: MapValue, part: Exclude<Part, "zone">, zone: Zone | undefined): Moment | undefined {
  const [name, rival] = [part, "datetime", ...Object.keys(EPOCH_UNITS)].filter((name) => fields.has(name));
  if (rival) throw invalid(`\`${name}\` and \`${rival}\` cannot be given together`);
  if (name === undefined) return undefined;
  if (name in SELECTORS) return requireMoment(fields.get(name) ?? null, SELECTORS[name as Selector]);
  const count = intField(fields, name) ?? 0n;
  return Moment.atInstant("datetime", count * EPOCH_UNITS[name as keyof typeof EPOCH_UNITS], zone);
}

function momentFromMap(kind: MomentKind, map: MapValue, now: number): Moment {
  const fields = readFields(kind, map, fieldNames(kind));
  const zone = zoneOf(fields);
  if (zone !== undefined && fields.size === 1) return Moment.atInstant(kind, BigInt(now) * BIG_NANOS.millisecond, zone);
  const parts = PARTS[kind];
  if (zone !== undefined && !parts.zone) throw invalid(`a ${kind} has no time zone`, "leave `timezone` out");

  const components = componentsOf(fields);
  const [date, time] = [selected(fields, "date", zone), selected(fields, "time", zone)];
  const epochDay = parts.date ? resolveDate(components, date?.epochDay) : 0;
  const isMidnight = parts.date && !time && !TIME_COMPONENTS.some((name) => fields.has(name));
  const nanoOfDay = isMidnight ? 0 : resolveTime(components, time?.nanoOfDay);

  const wanted = zone === undefined ? undefined : zoneFor(kind, zone, now);
  if (!parts.zone || !time?.has("zone")) return Moment.onWall(kind, epochDay, nanoOfDay, wanted ?? UTC);
  // The fields are read in the zone of the selected time, and that instant is then shown in the zone asked for.
  const moment = Moment.onWall(kind, epochDay, nanoOfDay, parts.date ? time.zone : time.offset, time.offset);
  return wanted === undefined ? moment : Moment.atInstant(kind, moment.epochNanos, wanted);
}

/** A time has no date on which to look up a named zone, so it takes the offset that the zone has now. */
export function zoneFor(kind: MomentKind, zone: Zone, now: number): Zone {
  return kind === "datetime" ? zone : offsetAt(zone, Math.floor(now / 1000));
}
