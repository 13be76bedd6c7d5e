// A value as PostgreSQL holds it: its column's type, and its text on the way in and out.
import { Fault } from "@minigql/diagnostics";
import {
  formatValue,
  isList,
  kindOf,
  type ListValue,
  parseTemporal,
  SCALAR_KINDS,
  type ScalarKind,
  TemporalValue,
  temporalToPlain,
  type Value,
  valueFromPlain,
  valueToPlain,
} from "@minigql/graph/internal";
import type { ColumnType } from "./catalog.js";

const NATIVE_TYPES: Readonly<Record<string, string>> = {
  bool: "boolean",
  null: "boolean",
  int: "bigint",
  float: "float8",
  date: "date",
  node: "bigint",
  edge: "bigint",
  path: "bigint[]",
  distance: "bigint",
};

const NANOS_PER_DAY = 86_400_000_000_000n;
/** Added to the nanoseconds since 1970, it gives every moment 27 digits. */
const NANOS_SHIFT = 5n * 10n ** 26n;
/** Added to an offset in seconds, it gives each 6 digits. */
const OFFSET_SHIFT = 500_000;

/** How many characters stand before the ISO text of a time. */
export const SORT_PREFIX_LENGTH = 34;

/** A pattern for the characters that sort elsewhere by code points than by UTF-16 units. */
export const HIGH_CHARACTERS = "[\\uE000-\\uFFFF]";

export function sqlTypeOf(type: string): string {
  return type.endsWith("[]") ? `${sqlTypeOf(type.slice(0, -2))}[]` : (NATIVE_TYPES[type] ?? "text");
}

export function isScalarKind(kind: string): kind is ScalarKind {
  return (SCALAR_KINDS as readonly string[]).includes(kind);
}

export function columnTypeOf(value: NonNullable<Value>): ColumnType {
  if (!isList(value)) return kindOf(value) as ScalarKind;
  const [kind = "null", other] = new Set(value.filter((item) => item !== null).map(kindOf));
  return other === undefined && (kind === "null" || isScalarKind(kind)) ? `${kind}[]` : "boxed";
}

function unfit(value: Value, reason: string): Fault {
  return new Fault("UnsupportedOnPostgres", `PostgreSQL cannot hold ${formatValue(value)}: ${reason}`);
}

/** PostgreSQL's own times end at microseconds and forget their zones, so ours are text that sorts as they do. */
function temporalText(value: TemporalValue): string {
  const plain = temporalToPlain(value);
  const text = String(value);
  if (plain[0] === "duration") return text;
  const [kind, epochDay, nanoOfDay, offset] = plain;
  if (kind === "date") {
    if (!/^(?!0000)\d{4}-/.test(text)) throw unfit(value, "its year is not from 1 to 9999");
    return text;
  }
  const nanos = BigInt(epochDay) * NANOS_PER_DAY + BigInt(nanoOfDay - offset * 1e9);
  return `${nanos + NANOS_SHIFT}${offset + OFFSET_SHIFT} ${text}`;
}

function arrayText(items: ListValue): string {
  const itemText = (item: Value): string => (item === null ? "NULL" : `"${toText(item).replace(/["\\]/g, "\\$&")}"`);
  return `{${items.map(itemText).join(",")}}`;
}

export function toText(value: NonNullable<Value>): string {
  if (typeof value === "string") {
    if (/[\0\p{Surrogate}]/u.test(value)) throw unfit(value, "it has the character U+0000, or half of a character");
    return value;
  }
  if (typeof value !== "object") return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof TemporalValue) return temporalText(value);
  return columnTypeOf(value) === "boxed" ? JSON.stringify(valueToPlain(value)) : arrayText(value as ListValue);
}

/** The SQL for a value as it travels to us. An array comes as JSON, with each item as text. */
export function asText(sql: string, type: string): string {
  return sqlTypeOf(type).endsWith("[]") ? `to_json((${sql})::text[])::text` : sql;
}

export function fromText(type: ColumnType, text: string): Value {
  if (!type.endsWith("[]")) return scalarFromText(type as ScalarKind, text);
  const items: (string | null)[] = JSON.parse(text);
  return items.map((item) => (item === null ? null : scalarFromText(type.slice(0, -2) as ScalarKind, item)));
}

function scalarFromText(kind: ScalarKind | "boxed", text: string): Value {
  switch (kind) {
    case "string":
      return text;
    case "int":
      return BigInt(text);
    case "float":
      return Number(text);
    case "bool":
      return text.startsWith("t");
    case "boxed":
      return valueFromPlain(JSON.parse(text));
    default:
      return parseTemporal(kind, text.slice(text.indexOf(" ") + 1));
  }
}
