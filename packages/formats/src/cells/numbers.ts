import { fitsInt } from "@minigql/graph/internal";

/** Rewrites a number from one notation into JavaScript's. Nothing if the text is not in that notation. */
export type Notation = (text: string) => string | undefined;

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const POINT_AND_GROUPS = /^[+-]?[1-9]\d{0,2}(?:[,'’\u00a0\u202f]\d{3})+(?:\.\d+)?$/;
const COMMA = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:[. \u00a0\u202f]\d{3})+(?=,))(?:,\d+)?(?:e[+-]?\d+)?$/i;
const NOT_FINITE = /^(?:nan|([+-]?)inf(?:inity)?)$/i;

export const plain: Notation = (text) => (PLAIN.test(text) ? text : undefined);

/** `1,234.5` */
export const grouped: Notation = (text) => (POINT_AND_GROUPS.test(text) ? text.replace(/[,'’\s]/g, "") : plain(text));

/** `1234,5` and `1.234,5` */
export const decimalComma: Notation = (text) =>
  COMMA.test(text) ? text.replace(/[.\s]/g, "").replace(",", ".") : undefined;

/** `1.234`, where the comma is the decimal mark. */
export const pointGrouped: Notation = (text) =>
  /^[+-]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)$/.test(text) ? text.replaceAll(".", "") : undefined;

export function readInt(number: string | undefined): bigint | undefined {
  const digits = number && /^([+-]?\d{1,40})(?:\.0*)?$/.exec(number)?.[1];
  const value = digits ? BigInt(digits) : undefined;
  return value !== undefined && fitsInt(value) ? value : undefined;
}

export function readFloat(number: string | undefined): number | undefined {
  return number !== undefined && Number.isFinite(Number(number)) ? Number(number) : undefined;
}

export function readNotFinite(text: string): number | undefined {
  const found = NOT_FINITE.exec(text);
  return found ? Number(found[1] === undefined ? "NaN" : `${found[1]}Infinity`) : undefined;
}

/** Whether the spelling says more than the number does, as in `007`, `+4812345` or `-0`. */
export function hasTellingPrefix(number: string): boolean {
  return /^(?:\+|-?0\d|-0$)/.test(number);
}

/** Whether a float keeps all the digits. */
export function fitsFloat(number: string): boolean {
  if (number.length <= 15 && !/e/i.test(number)) return true;
  const value = Number(number);
  if (/^-?\d+$/.test(number)) return Number.isSafeInteger(value);
  const digits = /^-?[0.]*([\d.]*)/.exec(number)?.[1].replace(".", "") ?? "";
  if (value === 0 || digits.length > 100) return digits === "";
  if (digits.length <= 17 || /^0*$/.test(digits.slice(17))) return true;
  const held = Math.abs(value).toExponential(digits.length - 1);
  return held.replace(".", "").startsWith(digits);
}
