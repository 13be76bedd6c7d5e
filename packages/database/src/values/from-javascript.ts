import { Fault } from "@minigql/diagnostics";
import {
  Edge,
  fitsInt,
  type IntegerMode,
  Node,
  parseTemporal,
  TemporalValue,
  type Value,
} from "@minigql/graph/internal";
import { inputError } from "../api/input-error.js";
import type { QueryOptions } from "../api/options.js";
import { isPlainObject } from "./plain-object.js";

const DEEPEST = 200;

function fromNumber(value: number, integers: IntegerMode): Value {
  return integers === "number" && Number.isInteger(value) && fitsInt(BigInt(value)) ? BigInt(value) : value;
}

function refuse(cause: string, hint?: string): Fault {
  return new Fault("InvalidArgumentValue", cause, hint);
}

/** The engine's value for one of JavaScript's. A `Fault` says what it holds that has none. */
export function fromJavaScript(value: unknown, integers: IntegerMode, depth = 0): Value {
  if (value === null || value === undefined) return null;
  if (typeof value === "string" || typeof value === "boolean" || value instanceof TemporalValue) return value;
  if (typeof value === "number") return fromNumber(value, integers);
  if (typeof value === "bigint") {
    if (fitsInt(value)) return value;
    throw refuse(`holds ${value}, which does not fit in 64 bits`);
  }
  if (depth > DEEPEST) throw refuse(`contains itself, or is nested more than ${DEEPEST} deep`);
  const convert = (item: unknown): Value => fromJavaScript(item, integers, depth + 1);
  if (Array.isArray(value)) return Array.from(value, convert);
  if (isPlainObject(value)) return new Map(Object.entries(value).map(([key, item]) => [key, convert(item)]));
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (kind === "Date" && !Number.isNaN(Number(value))) return parseTemporal("datetime", (value as Date).toISOString());
  if (value instanceof Node || value instanceof Edge)
    throw refuse("holds a node or an edge", "pass its `id`, and match on `id(n)`");
  const hint = "use null, a boolean, number, bigint, string, valid Date, array or plain object";
  throw refuse(`holds a ${kind === "Object" ? "class instance" : kind}, which is no value of the language`, hint);
}

export type ParameterValues = ReadonlyMap<string, Value>;

/** A copy, which the caller cannot change while the query waits for its turn. */
export function parametersOf({ params = {}, integers = "number" }: QueryOptions): ParameterValues {
  const parameters = new Map<string, Value>();
  for (const [name, value] of Object.entries(params)) {
    try {
      if (value !== undefined) parameters.set(name, fromJavaScript(value, integers));
    } catch (error) {
      throw error instanceof Fault
        ? inputError(error.code, `parameter \`$${name}\` ${error.message}`, error.hint)
        : error;
    }
  }
  return parameters;
}
