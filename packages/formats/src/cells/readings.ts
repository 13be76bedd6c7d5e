import { Fault } from "@minigql/diagnostics";
import { type AttributeType, parseTemporal, type TemporalKind, type Value } from "@minigql/graph";
import { type DateOrder, respellDate } from "./dates.js";
import * as numbers from "./numbers.js";

/** One way to read the texts of a column. It gives nothing for a text that it does not fit. */
export type Reading = (text: string) => Value | undefined;

/** Readings of equal standing. If several fit a column and disagree, the column is ambiguous. */
export type Rivals = readonly Reading[];

const DATE_ORDERS: readonly DateOrder[] = ["day first", "month first"];

export function temporal(kind: TemporalKind, text: string): Value | undefined {
  try {
    return parseTemporal(kind, text);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function readBool(text: string): boolean | undefined {
  return /^(?:true|false)$/i.test(text) ? text.length === 4 : undefined;
}

/** Reads a number only where nothing of its spelling is lost. */
function exactNumber(kind: "int" | "float", notation: numbers.Notation): Reading {
  return (text) => {
    const number = notation(text);
    if (number === undefined) return kind === "float" ? numbers.readNotFinite(text) : undefined;
    if (numbers.hasTellingPrefix(number) || number.endsWith(".")) return undefined;
    if (kind === "int") return number.includes(".") ? undefined : numbers.readInt(number);
    return numbers.fitsFloat(number) ? numbers.readFloat(number) : undefined;
  };
}

function exactDate(kinds: readonly TemporalKind[], order: DateOrder): Reading {
  return (text) => {
    const spelling = respellDate(text, order);
    return spelling && kinds.includes(spelling.kind) ? temporal(kinds[0], spelling.iso) : undefined;
  };
}

/** `1e5` or `NaN` may be a code or a name. They count as floats only beside a text that is plainly a number. */
export function isPlainlyNumeric(text: string): boolean {
  return /\d/.test(text) && !/^\d+e\d+$/i.test(text.trim());
}

/** What an untyped column may be, narrowest first. If none fits, it is text. */
export function guessedReadings(texts: readonly string[], decimalComma: boolean): Rivals[] {
  const localized = [exactNumber("int", numbers.grouped), exactNumber("float", numbers.decimalComma)];
  const numeric: Rivals[] = [
    [exactNumber("int", numbers.plain)],
    [exactNumber("float", numbers.plain), ...(decimalComma ? [exactNumber("int", numbers.pointGrouped)] : [])],
    decimalComma ? localized.slice(1) : localized,
    localized,
    [exactNumber("float", numbers.grouped)],
  ];
  const dateKinds: TemporalKind[][] = [["date"], ["localdatetime", "date"], ["datetime"]];
  return [
    [readBool],
    ...(texts.some(isPlainlyNumeric) ? numeric : []),
    ...dateKinds.map((kinds) => DATE_ORDERS.map((order) => exactDate(kinds, order))),
  ];
}

/** Gremlin writes a `;` within an item as `\;`. */
function listOf(readItem: Reading): Reading {
  return (text) => {
    const items = text.split(/(?<!\\);/).map((item) => readItem(item.replaceAll("\\;", ";").trim()));
    return items.includes(undefined) ? undefined : (items as Value[]);
  };
}

/** The ways to read a column whose type is given, the most likely first. */
export function typedReadings(type: AttributeType, decimalComma: boolean): Rivals[] {
  if (type.kind === "list") return typedReadings(type.element, decimalComma).map((rivals) => rivals.map(listOf));
  const { kind } = type;
  if (kind === "string" || kind === "any") return [[(text) => text]];
  const int = (notation: numbers.Notation): Reading => {
    return (text) => numbers.readInt(notation(text));
  };
  const float = (notation: numbers.Notation): Reading => {
    return (text) => numbers.readFloat(notation(text)) ?? numbers.readNotFinite(text);
  };
  if (kind === "bool") return [[(text) => (/^[01]$/.test(text) ? text === "1" : readBool(text))]];
  if (kind === "int") return [[int(numbers.plain)], [int(numbers.grouped)]];
  if (kind === "float") {
    const localized = [float(numbers.decimalComma), float(numbers.grouped)];
    return [[float(numbers.plain)], decimalComma ? localized.slice(0, 1) : localized, localized];
  }
  const spelt = (order: DateOrder): Reading => {
    return (text) => temporal(kind, respellDate(text, order)?.iso ?? text);
  };
  // Gremlin's `Date` has a time of day, which a date would lose.
  const withTime = kind === "date" ? typedReadings({ kind: "datetime" }, decimalComma) : [];
  return [[(text) => temporal(kind, text)], DATE_ORDERS.map(spelt), ...withTime];
}
