import { Fault } from "@minigql/diagnostics";
import { formatValue } from "../../values/format-value.js";
import { formatOffset, parseOffset, parseZone, UTC } from "../chronology/zone.js";
import type { Duration } from "../duration.js";
import { invalid } from "../faults.js";
import { Moment, type MomentKind, PARTS } from "../moment.js";
import type { TemporalKind, TemporalValue } from "../temporal-value.js";
import { type DurationUnit, parseAmount, sumAmounts } from "./amounts.js";
import { type Components, resolveDate, resolveTime } from "./components.js";

const EXAMPLES: Record<TemporalKind, string> = {
  date: "2024-02-29",
  localtime: "18:30:05",
  time: "18:30:05+01:00",
  localdatetime: "2024-02-29T18:30:05",
  datetime: "2024-02-29T18:30:05+01:00",
  duration: "P1Y2M3DT4H5M6S",
};

/** A year of other than four digits has a sign, and a hyphen after it. */
const YEAR = String.raw`(?<year>\d{4}|[+-]\d{1,9}(?=-|$))`;
const DATE_FORMS = [
  String.raw`(?:-(?<month>\d\d?)(?:-(?<day>\d\d?))?)?`,
  String.raw`(?<month>\d\d)(?<day>\d\d)?`,
  String.raw`-?W(?<week>\d\d)(?:-?(?<dayOfWeek>\d))?`,
  String.raw`-?Q(?<quarter>\d)(?:-?(?<dayOfQuarter>\d\d))?`,
  String.raw`-?(?<ordinalDay>\d{3})`,
].map((form) => new RegExp(`^${YEAR}${form}$`));

const TIME_FORMS = [
  /^(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<nanosecond>\d{1,9}))?)?$/,
  /^(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<nanosecond>\d{1,9}))?)?)?$/,
];

const TIME_AND_ZONE = /^T?([\d:.,]+)(Z|[+-][\d:]+)?(?:\[([^\]]+)\])?$/i;
const DATE_AND_REST = /^([^T ]+)(?:[T ](\d.*))?$/i;

const amount = (unit: DurationUnit, letter: string): string =>
  String.raw`(?:(?<${unit}>[+-]?\d{1,40}(?:[.,]\d{1,40})?)${letter})?`;
const DURATION_FORMS = [
  `(?!$)${amount("years", "Y")}${amount("months", "M")}${amount("weeks", "W")}${amount("days", "D")}` +
    `(?:T(?!$)${amount("hours", "H")}${amount("minutes", "M")}${amount("seconds", "S")})?`,
  String.raw`(?<years>\d{4})-?(?<months>\d\d)-?(?<days>\d\d)` +
    String.raw`(?:T(?<hours>\d\d):?(?<minutes>\d\d)(?::?(?<seconds>\d\d(?:[.,]\d{1,9})?))?)?`,
].map((form) => new RegExp(`^[+-]?P${form}$`, "i"));

/** The named groups that took part in the first form to match. */
function matchForms(forms: readonly RegExp[], text: string): [string, string][] | undefined {
  for (const form of forms) {
    const groups = form.exec(text)?.groups;
    if (groups) return Object.entries(groups).filter(([, digits]) => digits !== undefined);
  }
  return undefined;
}

function readComponents(forms: readonly RegExp[], text: string): Components | undefined {
  const groups = matchForms(forms, text);
  if (!groups) return undefined;
  const components: Record<string, number> = {};
  for (const [name, digits] of groups)
    components[name] = Number(name === "nanosecond" ? digits.padEnd(9, "0") : digits);
  return components;
}

function readMoment(kind: MomentKind, text: string): Moment | undefined {
  if (!PARTS[kind].date) return readTimeOn(0, kind, text);
  const [, dateText = "", rest] = DATE_AND_REST.exec(text) ?? [];
  const date = readComponents(DATE_FORMS, dateText);
  if (!date) return undefined;
  if (rest === undefined) return Moment.onWall(kind, resolveDate(date), 0);
  return PARTS[kind].time ? readTimeOn(resolveDate(date), kind, rest) : undefined;
}

function readTimeOn(epochDay: number, kind: MomentKind, text: string): Moment | undefined {
  const [, timeText = "", offsetText, zoneName] = TIME_AND_ZONE.exec(text) ?? [];
  const time = readComponents(TIME_FORMS, timeText);
  if (!time || (offsetText && !PARTS[kind].zone) || (zoneName && kind !== "datetime")) return undefined;
  const offset = offsetText ? parseOffset(offsetText) : undefined;
  const zone = zoneName ? parseZone(zoneName) : (offset ?? UTC);
  const moment = Moment.onWall(kind, epochDay, resolveTime(time), zone, offset);
  if (offset === undefined || offset === moment.offset) return moment;
  throw invalid(`the offset of ${zoneName} at that time is ${formatOffset(moment.offset)}`, "leave the offset out");
}

function readDuration(text: string): Duration | undefined {
  const groups = matchForms(DURATION_FORMS, text);
  const sign = text.startsWith("-") ? -1n : 1n;
  return groups && sumAmounts(groups.map(([unit, digits]) => [unit as DurationUnit, sign * parseAmount(digits)]));
}

/** Reads ISO 8601, basic or extended. A time without a zone, where the kind needs one, is in UTC. */
export function parseTemporal(kind: TemporalKind, text: string): TemporalValue {
  const complaint = (): string => `${formatValue(text)} is not a ${kind}`;
  let value: TemporalValue | undefined;
  try {
    value = kind === "duration" ? readDuration(text) : readMoment(kind, text);
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.code, `${complaint()}: ${error.message}`, error.hint) : error;
  }
  if (value) return value;
  throw invalid(complaint(), `write it as in ISO 8601, such as \`${EXAMPLES[kind]}\``);
}
