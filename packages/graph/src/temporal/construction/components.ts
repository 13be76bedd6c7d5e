import {
  addMonths,
  calendarDateOf,
  clampedEpochDay,
  dayOfWeek,
  daysInMonths,
  epochDayOf,
  LAST_YEAR,
  quarterOf,
  startOfWeekYear,
  weekOf,
  weekYearOf,
} from "../chronology/calendar.js";
import { NANOS } from "../chronology/units.js";
import { inRange, invalid } from "../faults.js";

/** The four ways to name a day within a year, larger unit first. */
const CALENDARS = [["month", "day"], ["week", "dayOfWeek"], ["quarter", "dayOfQuarter"], ["ordinalDay"]] as const;
const CLOCK = ["hour", "minute", "second"] as const;
const FRACTIONS = ["millisecond", "microsecond", "nanosecond"] as const;

export const DATE_COMPONENTS = ["year", ...CALENDARS.flat()] as const;
export const TIME_COMPONENTS = [...CLOCK, ...FRACTIONS] as const;

type Component = (typeof DATE_COMPONENTS)[number] | (typeof TIME_COMPONENTS)[number];
export type Components = { [Name in Component]?: number };

/** With nothing to take defaults from, only the smallest units may be left out. */
function requireNoGap(given: Components, largestFirst: readonly Component[]): void {
  const gap = largestFirst.findIndex((name) => given[name] === undefined);
  const stray = largestFirst.slice(gap).find((name) => given[name] !== undefined);
  if (gap === 0 || (gap > 0 && stray)) {
    throw invalid(`\`${largestFirst[gap]}\` is missing`, "only the smallest units may be left out");
  }
}

/** The day that the components name. Those left out are taken from the day `base`, or else are the first. */
export function resolveDate(given: Components, base?: number): number {
  const isGiven = (name: Component): boolean => given[name] !== undefined;
  const [calendar = CALENDARS[0], rival] = CALENDARS.filter((names) => names.some(isGiven));
  if (rival) throw invalid(`\`${calendar.find(isGiven)}\` and \`${rival.find(isGiven)}\` cannot be given together`);
  if (base === undefined) requireNoGap(given, ["year", ...calendar]);
  if (given.year !== undefined) inRange("year", given.year, -LAST_YEAR, LAST_YEAR);
  if (calendar[0] === "week") return resolveWeekDate(given, base ?? startOfWeekYear(1970));

  const defaults = calendarDateOf(base ?? 0);
  const { year = defaults.year, month = defaults.month, day, quarter, dayOfQuarter, ordinalDay } = given;
  const within = (name: Component, count: number, firstMonth: number, months: number): number =>
    epochDayOf(year, firstMonth, inRange(name, count, 1, daysInMonths(year, firstMonth, months)));
  if (ordinalDay !== undefined) return within("ordinalDay", ordinalDay, 1, 12);
  inRange("month", month, 1, 12);
  if (day !== undefined) return within("day", day, month, 1);

  const date = clampedEpochDay(year, month, defaults.day);
  const wanted = inRange("quarter", quarter ?? quarterOf(date), 1, 4);
  if (dayOfQuarter !== undefined) return within("dayOfQuarter", dayOfQuarter, wanted * 3 - 2, 3);
  return addMonths(date, (wanted - quarterOf(date)) * 3);
}

function resolveWeekDate(given: Components, base: number): number {
  const { year = weekYearOf(base), week = weekOf(base), dayOfWeek: day = dayOfWeek(base) } = given;
  const start = startOfWeekYear(year);
  const weeks = (startOfWeekYear(year + 1) - start) / 7;
  return start + (inRange("week", week, 1, weeks) - 1) * 7 + inRange("dayOfWeek", day, 1, 7) - 1;
}

/** The time of day that the components name. Those left out are taken from the time `base`, or else are zero. */
export function resolveTime(given: Components, base?: number): number {
  const fraction = FRACTIONS.find((name) => given[name] !== undefined);
  if (base === undefined) requireNoGap(given, fraction ? [...CLOCK, fraction] : CLOCK);
  let nanoOfDay = fraction ? resolveFraction(given) : (base ?? 0) % NANOS.second;
  for (const name of CLOCK) {
    const count = name === "hour" ? 24 : 60;
    nanoOfDay +=
      inRange(name, given[name] ?? Math.floor((base ?? 0) / NANOS[name]) % count, 0, count - 1) * NANOS[name];
  }
  return nanoOfDay;
}

/** Each unit counts within the next larger one that is given. */
function resolveFraction(given: Components): number {
  let [nanos, room] = [0, NANOS.second];
  for (const name of FRACTIONS) {
    const count = given[name];
    if (count === undefined) continue;
    const size = name === "nanosecond" ? 1 : NANOS[name];
    nanos += inRange(name, count, 0, room / size - 1) * size;
    room = size;
  }
  return nanos;
}
