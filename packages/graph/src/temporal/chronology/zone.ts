import { didYouMean } from "@minigql/diagnostics";
import { formatValue } from "../../values/format-value.js";
import { invalid } from "../faults.js";
import { DAYS_PER_ERA } from "./calendar.js";
import { pad, SECONDS_PER_DAY } from "./units.js";

/** A fixed offset from UTC in seconds, or a name from the time zone database. */
export type Zone = number | string;

export const UTC: Zone = 0;

const OFFSET = /^([+-])(\d\d)(?::?([0-5]\d)(?::?([0-5]\d))?)?$/;
const LARGEST_OFFSET = 18 * 3600;
const SECONDS_PER_ERA = DAYS_PER_ERA * SECONDS_PER_DAY;

interface NamedZone {
  readonly name: string;
  readonly format: Intl.DateTimeFormat;
}

/** By name in lower case. Making a format costs far more than using one. */
const namedZones = new Map<string, NamedZone>();

function namedZone(name: string): NamedZone {
  const key = name.toLowerCase();
  let zone = namedZones.get(key);
  if (!zone) {
    const format = offsetFormat(name);
    // The platform may answer with another name for the same zone. Only its letter case is wanted.
    const known = format.resolvedOptions().timeZone;
    zone = { name: known.toLowerCase() === key ? known : name, format };
    namedZones.set(key, zone);
  }
  return zone;
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  } catch {
    const hint = didYouMean(timeZone, Intl.supportedValuesOf("timeZone"));
    throw invalid(
      `there is no time zone ${formatValue(timeZone)}`,
      hint ?? "give a name such as `Europe/Paris` or an offset such as `+01:00`",
    );
  }
}

export function parseOffset(text: string): number {
  if (text === "Z" || text === "z") return 0;
  const [, sign, hours, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (size <= LARGEST_OFFSET) return sign === "-" ? 0 - size : size;
  throw invalid(`${formatValue(text)} is not an offset from UTC`, "offsets run from `-18:00` to `+18:00`");
}

export function parseZone(text: string): Zone {
  return /^([+-]|z$)/i.test(text) ? parseOffset(text) : namedZone(text).name;
}

export function formatOffset(offset: number): string {
  if (offset === 0) return "Z";
  const size = Math.abs(offset);
  const seconds = size % 60 === 0 ? "" : `:${pad(size % 60, 2)}`;
  return `${offset < 0 ? "-" : "+"}${pad(Math.floor(size / 3600), 2)}:${pad(Math.floor(size / 60) % 60, 2)}${seconds}`;
}

/** The zone's offset at an instant. */
export function offsetAt(zone: Zone, epochSecond: number): number {
  if (typeof zone === "number") return zone;
  // Far from today a zone's rules no longer change, so whole eras can be dropped to stay within the range of `Date`.
  const eras = Math.trunc(epochSecond / SECONDS_PER_ERA);
  const nearer = epochSecond - (Math.abs(eras) > 1 ? eras - Math.sign(eras) : 0) * SECONDS_PER_ERA;
  const [, offset] = namedZone(zone)
    .format.format(nearer * 1000)
    .split("GMT");
  return offset ? parseOffset(offset) : 0;
}

/**
 * The offset with which to read a wall clock. When the clocks go back a reading comes twice, and is the earlier one
 * unless `preferred` names the later. When they go forward a skipped reading has the offset from before.
 */
export function offsetForLocal(zone: Zone, localSecond: number, preferred?: number): number {
  const fits = (offset: number): boolean => offsetAt(zone, localSecond - offset) === offset;
  if (preferred !== undefined && fits(preferred)) return preferred;
  const before = offsetAt(zone, localSecond - SECONDS_PER_DAY);
  if (fits(before)) return before;
  const after = offsetAt(zone, localSecond + SECONDS_PER_DAY);
  return fits(after) ? after : before;
}
