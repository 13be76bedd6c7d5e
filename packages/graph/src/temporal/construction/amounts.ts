import { BIG_NANOS } from "../chronology/units.js";
import { Duration } from "../duration.js";
import { invalid } from "../faults.js";

const DECIMALS = 40;

/** An amount is a decimal in fixed point, so that `0.1` seconds is exactly 100 milliseconds. This is its 1. */
export const ONE = 10n ** BigInt(DECIMALS);

/** Of digits with an optional sign, fraction and exponent. */
export function parseAmount(text: string): bigint {
  const [digits, exponent = 0] = text.split("e");
  const [whole, fraction = ""] = digits.split(/[.,]/);
  const shift = DECIMALS + Number(exponent) - fraction.length;
  const value = BigInt(whole + fraction);
  return shift >= 0 ? value * 10n ** BigInt(shift) : value / 10n ** BigInt(-shift);
}

export function amountOf(value: bigint | number): bigint {
  if (typeof value === "bigint") return value * ONE;
  if (!Number.isFinite(value)) throw invalid(`a duration cannot be computed from ${value}`);
  return parseAmount(String(value));
}

/** Each unit, as a multiple of one of a duration's three parts. */
export const DURATION_UNITS = {
  years: ["months", 12n],
  quarters: ["months", 3n],
  months: ["months", 1n],
  weeks: ["days", 7n],
  days: ["days", 1n],
  hours: ["nanos", BIG_NANOS.hour],
  minutes: ["nanos", BIG_NANOS.minute],
  seconds: ["nanos", BIG_NANOS.second],
  milliseconds: ["nanos", BIG_NANOS.millisecond],
  microseconds: ["nanos", BIG_NANOS.microsecond],
  nanoseconds: ["nanos", 1n],
} as const;

export type DurationUnit = keyof typeof DURATION_UNITS;

export function sumAmounts(amounts: Iterable<readonly [DurationUnit, bigint]>): Duration {
  const sums = { months: 0n, days: 0n, nanos: 0n };
  for (const [unit, amount] of amounts) {
    const [part, size] = DURATION_UNITS[unit];
    sums[part] += amount * size;
  }
  return Duration.ofFractions(sums.months, sums.days, sums.nanos, ONE);
}
