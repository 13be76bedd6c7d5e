import { Fault } from "@minigql/diagnostics";
import {
  type AttributeType,
  fitsInt,
  formatFloat,
  formatValue,
  isList,
  kindOf,
  parseTemporal,
  TEMPORAL_KINDS,
  type Value,
} from "@minigql/graph/internal";
import type { Json } from "./parser.js";
import { isArray, isObject } from "./shapes.js";

// JSON has no dates, NaN or infinities, so they are written as strings. Where the schema does not tell what such a
// string is, a tag does: {"$date": "2024-02-29"}.

const SPELT_KINDS: readonly string[] = ["float", ...TEMPORAL_KINDS];

function elementOf(type: AttributeType | undefined): AttributeType | undefined {
  return type?.kind === "list" ? type.element : undefined;
}

export function encodeValue(value: Value, type: AttributeType | undefined): string {
  if (isList(value)) return `[${value.map((item) => encodeValue(item, elementOf(type))).join(", ")}]`;
  if (value === null || typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value === "number" && Number.isFinite(value)) return formatFloat(value);
  const [kind, text] = [kindOf(value), JSON.stringify(String(value))];
  const readAs = type && SPELT_KINDS.includes(type.kind) ? type.kind : "string";
  return kind === readAs ? text : `{"$${kind}": ${text}}`;
}

function decodeString(text: string, kind: string | undefined): Value {
  const temporal = TEMPORAL_KINDS.find((name) => name === kind);
  if (temporal) return parseTemporal(temporal, text);
  return kind === "float" && /^(?:NaN|-?Infinity)$/.test(text) ? Number(text) : text;
}

/** Nothing if the JSON holds an object, which no attribute can. */
export function decodeValue(json: Json, type: AttributeType | undefined): Value | undefined {
  if (typeof json === "string") return type ? decodeString(json, type.kind) : json;
  if (typeof json === "bigint" && !fitsInt(json)) {
    // JavaScript writes a float below 1e21 without a point or an exponent.
    if (String(Number(json)) === String(json)) return Number(json);
    throw new Fault("IntegerOverflow", `${formatValue(json)} does not fit in 64 bits`, "put it in quotes to keep it");
  }
  if (isArray(json)) {
    const items = json.map((item) => decodeValue(item, elementOf(type)));
    return items.includes(undefined) ? undefined : (items as Value[]);
  }
  if (!isObject(json)) return json;
  const kind = json.size === 1 ? ["string", ...SPELT_KINDS].find((name) => json.has(`$${name}`)) : undefined;
  const text = kind && json.get(`$${kind}`);
  return typeof text === "string" ? decodeString(text, kind) : undefined;
}
