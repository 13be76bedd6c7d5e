import { type PlainTemporal, temporalFromPlain, temporalToPlain } from "../temporal/plain.js";
import type { TemporalValue } from "../temporal/temporal-value.js";
import { isList, type Value } from "./value.js";

/** An attribute's value as JSON holds it exactly. A bare number is an int. */
export type PlainValue =
  | null
  | boolean
  | number
  | string
  | readonly PlainValue[]
  | { readonly int: string }
  | { readonly float: string }
  | { readonly temporal: PlainTemporal };

export function valueToPlain(value: Value): PlainValue {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : { int: String(value) };
  if (typeof value === "number") return { float: Object.is(value, -0) ? "-0" : String(value) };
  if (value === null || typeof value !== "object") return value;
  return isList(value) ? value.map(valueToPlain) : { temporal: temporalToPlain(value as TemporalValue) };
}

export function valueFromPlain(plain: PlainValue): Value {
  if (typeof plain === "number") return BigInt(plain);
  if (plain === null || typeof plain !== "object") return plain;
  if ("int" in plain) return BigInt(plain.int);
  if ("float" in plain) return Number(plain.float);
  return "temporal" in plain ? temporalFromPlain(plain.temporal) : plain.map(valueFromPlain);
}
