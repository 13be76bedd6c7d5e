import { Fault } from "@minigql/diagnostics";
import { formatValue, isList, kindOf, parseTemporal, type Value } from "@minigql/graph/internal";

interface PgType {
  readonly example: string;
  read(text: string): Value | undefined;
}

function readDate(text: string): Value | undefined {
  const [, day, month, year] = /^(\d\d?)[ \t]*-[ \t]*(\d\d?)[ \t]*-[ \t]*(\d\d|\d{4})$/.exec(text) ?? [];
  if (!year) return undefined;
  const century = year.length === 4 ? "" : Number(year) >= 69 ? "19" : "20";
  try {
    return parseTemporal("date", `${century}${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

const INT: PgType = {
  example: "-12",
  read: (text) => (/^[+-]?\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? BigInt(text) : undefined),
};
const DOUBLE: PgType = {
  example: "2.5",
  read: (text) =>
    /^[+-]?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined,
};
const BOOL: PgType = {
  example: "true",
  read: (text) => (/^(?:true|false)$/i.test(text) ? text.length === 4 : undefined),
};
const TYPES: ReadonlyMap<string, PgType> = new Map([
  ["int", INT],
  ["integer", INT],
  ["double", DOUBLE],
  ["bool", BOOL],
  ["date", { example: "31-12-2020", read: readDate }],
]);

/** Nothing if the text does not fit. Without a type, or with a word that is none, it is a string. */
export function parseValue(typeName: string | undefined, text: string): Value | undefined {
  const type = TYPES.get(typeName?.toLowerCase() ?? "");
  return type ? type.read(text) : text;
}

export function readValue(property: string, typeName: string | undefined, text: string): Value {
  const value = parseValue(typeName, text);
  if (value !== undefined) return value;
  const message = `\`${property}\` has the type ${typeName}, which ${formatValue(text)} does not fit`;
  throw new Fault("InvalidValue", message, `write it as in ${TYPES.get(typeName?.toLowerCase() ?? "")?.example}`);
}

export function typeNameOf(value: Value): string | undefined {
  if (typeof value === "string") return "String";
  if (typeof value === "boolean") return "Bool";
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? "Int" : undefined;
  if (typeof value === "number") return Number.isFinite(value) ? "Double" : undefined;
  return kindOf(value) === "date" && /^\d{4}-/.test(String(value)) ? "Date" : undefined;
}

/** Of the types that pg lacks, a list is in brackets and a time in ISO 8601. */
export function printValue(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "number") return /^-?\d+$/.test(String(value)) ? `${value}.0` : String(value);
  if (typeNameOf(value) === "Date") return String(value).split("-").reverse().join("-");
  return isList(value) ? `[${value.map(printValue).join(", ")}]` : String(value);
}
