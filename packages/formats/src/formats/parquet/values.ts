import { Fault } from "@minigql/diagnostics";
import {
  fitsInt,
  formatFloat,
  parseTemporal,
  type ScalarKind,
  TEMPORAL_KINDS,
  type Value,
} from "@minigql/graph/internal";
import type { ParquetParsers, SchemaElement, SchemaTree } from "hyparquet";

const NANOS_PER_SECOND = 1_000_000_000n;
const NANOS_PER_UNIT = { MILLIS: 1_000_000n, MICROS: 1000n, NANOS: 1n };

/** ISO 8601 without a zone. A `Date` alone would lose all below the millisecond. */
function instantText(nanos: bigint): string {
  const fraction = ((nanos % NANOS_PER_SECOND) + NANOS_PER_SECOND) % NANOS_PER_SECOND;
  const date = new Date(Number((nanos - fraction) / 1_000_000n));
  return Number.isNaN(date.getTime())
    ? "out of range"
    : `${date.toISOString().slice(0, -4)}${String(fraction).padStart(9, "0")}`;
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const decode = (bytes: Uint8Array | undefined): string | undefined => bytes && decoder.decode(bytes);

export const PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: (count) => instantText(BigInt(count) * NANOS_PER_UNIT.MILLIS),
  timestampFromMicroseconds: (count) => instantText(BigInt(count) * NANOS_PER_UNIT.MICROS),
  timestampFromNanoseconds: (count) => instantText(BigInt(count)),
  dateFromDays: (days) => instantText(BigInt(days) * 86_400n * NANOS_PER_SECOND).split("T")[0],
  stringFromBytes: decode,
  jsonFromBytes: decode,
};

/** How the values of a column that is not nested are spelt as cells. */
export interface Scalar {
  readonly kind: ScalarKind;
  spell(value: unknown): string;
}

function jsonText(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `[${value.map(jsonText).join()}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value ?? null);
  return `{${Object.entries(value)
    .map(([name, item]) => `${JSON.stringify(name)}:${jsonText(item)}`)
    .join()}}`;
}

function asText(value: unknown): string {
  if (value instanceof Uint8Array) return Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return typeof value === "object" ? jsonText(value) : String(value);
}

/** The shortest decimal that gives the same 32 bits, so that 0.1 is not 0.10000000149. */
function singleText(value: unknown): string {
  for (let digits = 1; digits < 10; digits++) {
    const short = Number(Number(value).toPrecision(digits));
    if (Math.fround(short) === value) return formatFloat(short);
  }
  return String(value);
}

function decimal({ name, scale = 0 }: SchemaElement): Scalar {
  const spell = (value: unknown): string => {
    if (Math.abs(Number(value)) * 10 ** scale <= Number.MAX_SAFE_INTEGER || scale > 15) return String(value);
    throw new Fault(
      "InvalidValue",
      `\`${name}\` has a decimal with more digits than a float keeps`,
      "save it as text or as a double",
    );
  };
  return { kind: scale === 0 ? "int" : "float", spell };
}

export function scalarOf(element: SchemaElement): Scalar {
  const { type = "", converted_type: converted = "", logical_type: logical } = element;
  if (converted === "DATE") return { kind: "date", spell: String };
  if (converted === "DECIMAL") return decimal(element);
  // Spark and Impala write a timestamp as an integer of 96 bits.
  const isLegacyTimestamp = /^INT96$/.test(type);
  if (logical?.type === "TIMESTAMP" || converted.startsWith("TIMESTAMP") || isLegacyTimestamp) {
    const isUtc = logical?.type === "TIMESTAMP" ? logical.isAdjustedToUTC : !isLegacyTimestamp;
    return isUtc ? { kind: "datetime", spell: (value) => `${value}Z` } : { kind: "localdatetime", spell: String };
  }
  if (logical?.type === "TIME" || converted.startsWith("TIME_")) {
    const unit =
      NANOS_PER_UNIT[logical?.type === "TIME" ? logical.unit : converted === "TIME_MILLIS" ? "MILLIS" : "MICROS"];
    return { kind: "localtime", spell: (value) => instantText(BigInt(value as number) * unit).split("T")[1] };
  }
  if (type === "BOOLEAN") return { kind: "bool", spell: String };
  if (type.startsWith("INT")) return { kind: "int", spell: String };
  if (type === "FLOAT") return { kind: "float", spell: singleText };
  if (type === "DOUBLE" || logical?.type.startsWith("FLOAT"))
    return { kind: "float", spell: (value) => formatFloat(Number(value)) };
  return { kind: "string", spell: asText };
}

/** The innermost items of a list, or of a list of lists. Nothing for any other column. */
export function itemsOf(column: SchemaTree): SchemaElement | undefined {
  let tree = column;
  while (
    tree.children.length === 1 &&
    (tree.element.converted_type === "LIST" || tree.element.repetition_type === "REPEATED")
  ) {
    [tree] = tree.children;
  }
  const isList = tree !== column || column.element.repetition_type === "REPEATED";
  return isList && tree.children.length === 0 ? tree.element : undefined;
}

export function listValue(value: unknown, item: Scalar): Value {
  if (value === null || value === undefined) return null;
  if (Array.isArray(value)) return value.map((inner) => listValue(inner, item));
  const text = item.spell(value);
  const temporal = TEMPORAL_KINDS.find((kind) => kind === item.kind);
  if (temporal) return parseTemporal(temporal, text);
  if (item.kind !== "int") return item.kind === "float" ? Number(text) : item.kind === "bool" ? text === "true" : text;
  if (/^-?\d+$/.test(text) && fitsInt(BigInt(text))) return BigInt(text);
  throw new Fault("IntegerOverflow", `${text} does not fit in 64 bits`);
}
