import { Fault } from "@minigql/diagnostics";
import { fitsInt, formatFloat, formatValue, TemporalValue, type Value } from "@minigql/graph/internal";
import { isDecimal, parseDecimal, roundDecimal } from "./decimal.js";
import type { Implementations } from "./implementation.js";

const NOT_FINITE = /^(NaN|[+-]?Infinity)$/;
/** Any digit followed by this many zeros is too large for an int. */
const TOO_MANY_ZEROS = 19;

function booleanOf(value: Value): boolean | null {
  if (typeof value === "boolean") return value;
  if (typeof value === "bigint") return value !== 0n;
  if (typeof value !== "string") return null;
  const word = value.trim().toLowerCase();
  return word === "true" || word === "false" ? word === "true" : null;
}

function readWholePart(text: string): bigint | null {
  const decimal = parseDecimal(text.trim());
  if (!decimal) return null;
  const { digits, exponent } = roundDecimal(decimal, 0, "DOWN");
  return digits * 10n ** BigInt(Math.min(exponent, TOO_MANY_ZEROS));
}

/** The value without its fraction, which may be too large for an int. */
function wholePartOf(value: Value): bigint | null {
  if (typeof value === "bigint" || typeof value === "boolean") return BigInt(value);
  if (typeof value === "string") return readWholePart(value);
  if (typeof value !== "number" || Number.isNaN(value)) return null;
  return BigInt(Number.isFinite(value) ? Math.trunc(value) : Number.MAX_VALUE);
}

function integerOf(value: Value): bigint | null {
  const whole = wholePartOf(value);
  return whole !== null && fitsInt(whole) ? whole : null;
}

function floatOf(value: Value): number | null {
  if (typeof value === "number" || typeof value === "bigint") return Number(value);
  if (typeof value !== "string") return null;
  const text = value.trim();
  return isDecimal(text) || NOT_FINITE.test(text) ? Number(text) : null;
}

function stringOf(value: Value): string | null {
  if (typeof value === "number") return formatFloat(value);
  return typeof value !== "object" || value instanceof TemporalValue ? String(value) : null;
}

export const CONVERSIONS: Implementations<"conversions"> = {
  toBoolean: ([value]) => booleanOf(value),
  toInteger: ([value]) => {
    const whole = wholePartOf(value);
    if (whole === null || fitsInt(whole)) return whole;
    throw new Fault(
      "IntegerOverflow",
      `integer overflow: ${formatValue(value)} does not fit in 64 bits`,
      "`toIntegerOrNull` gives null for such a value",
    );
  },
  toFloat: ([value]) => floatOf(value),
  toString: ([value]) => stringOf(value),
  toBooleanOrNull: ([value]) => booleanOf(value),
  toIntegerOrNull: ([value]) => integerOf(value),
  toFloatOrNull: ([value]) => floatOf(value),
  toStringOrNull: ([value]) => stringOf(value),
  toBooleanList: ([list]) => list.map(booleanOf),
  toIntegerList: ([list]) => list.map(integerOf),
  toFloatList: ([list]) => list.map(floatOf),
  toStringList: ([list]) => list.map(stringOf),
};
