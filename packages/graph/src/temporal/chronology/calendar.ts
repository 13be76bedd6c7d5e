/** The proleptic Gregorian calendar, on days counted from 1970-01-01. `Date` spans too few years for this. */

export const LAST_YEAR = 999_999_999;
/** The calendar repeats itself, weekdays included, every 400 years. */
export const DAYS_PER_ERA = 146_097;
/** From 0000-03-01 to 1970-01-01. Years that start in March have their leap day last. */
const DAYS_BEFORE_EPOCH = 719_468;

interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function floorMod(value: number, modulus: number): number {
  return ((value % modulus) + modulus) % modulus;
}

function daysBeforeMarchYear(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

function daysBeforeMarchMonth(month: number): number {
  return Math.floor((153 * month + 2) / 5);
}

/** A month past 12 or before 1 runs into another year. */
export function epochDayOf(year: number, month: number, day: number): number {
  const marchYear = year + Math.floor((month - 3) / 12);
  return daysBeforeMarchYear(marchYear) + daysBeforeMarchMonth(floorMod(month - 3, 12)) + day - 1 - DAYS_BEFORE_EPOCH;
}

export function calendarDateOf(epochDay: number): CalendarDate {
  const days = epochDay + DAYS_BEFORE_EPOCH;
  let marchYear = Math.floor(days / (DAYS_PER_ERA / 400)) + 1;
  while (daysBeforeMarchYear(marchYear) > days) marchYear--;
  const dayOfYear = days - daysBeforeMarchYear(marchYear);
  const marchMonth = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((marchMonth + 2) % 12) + 1;
  return { year: marchYear + (month <= 2 ? 1 : 0), month, day: dayOfYear - daysBeforeMarchMonth(marchMonth) + 1 };
}

export function daysInMonths(year: number, firstMonth: number, count: number): number {
  return epochDayOf(year, firstMonth + count, 1) - epochDayOf(year, firstMonth, 1);
}

/** That day of the month, or the month's last if it is shorter. */
export function clampedEpochDay(year: number, month: number, day: number): number {
  return epochDayOf(year, month, Math.min(day, daysInMonths(year, month, 1)));
}

export function addMonths(epochDay: number, months: number): number {
  const { year, month, day } = calendarDateOf(epochDay);
  return clampedEpochDay(year, month + months, day);
}

export function quarterOf(epochDay: number): number {
  return Math.ceil(calendarDateOf(epochDay).month / 3);
}

export function startOfQuarter(epochDay: number): number {
  return epochDayOf(calendarDateOf(epochDay).year, quarterOf(epochDay) * 3 - 2, 1);
}

/** Monday is 1. */
export function dayOfWeek(epochDay: number): number {
  return floorMod(epochDay + 3, 7) + 1;
}

export function startOfWeek(epochDay: number): number {
  return epochDay - dayOfWeek(epochDay) + 1;
}

/** A week belongs to the year of its Thursday. */
export function weekYearOf(epochDay: number): number {
  return calendarDateOf(startOfWeek(epochDay) + 3).year;
}

export function startOfWeekYear(year: number): number {
  return startOfWeek(epochDayOf(year, 1, 4));
}

export function weekOf(epochDay: number): number {
  return (startOfWeek(epochDay) - startOfWeekYear(weekYearOf(epochDay))) / 7 + 1;
}
