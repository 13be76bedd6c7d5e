import { Fault } from "@minigql/diagnostics";
import { formatFloat } from "@minigql/graph/internal";
import type { Json, JsonObject } from "./parser.js";

export function isObject(json: Json | undefined): json is JsonObject {
  return json instanceof Map;
}

export function isArray(json: Json | undefined): json is readonly Json[] {
  return Array.isArray(json);
}

export function misshapen(what: string, expected: string): Fault {
  return new Fault("InvalidGraphJson", `${what} must be ${expected}`);
}

export function asObject(json: Json | undefined, what: string): JsonObject {
  if (isObject(json)) return json;
  throw misshapen(what, "an object");
}

export function asArray(json: Json | undefined, what: string): readonly Json[] {
  if (isArray(json)) return json;
  throw misshapen(what, "an array");
}

export function asString(json: Json | undefined, what: string): string {
  if (typeof json === "string") return json;
  throw misshapen(what, "a string");
}

export function printJson(json: Json): string {
  if (isArray(json)) return `[${json.map(printJson).join()}]`;
  if (isObject(json))
    return `{${[...json].map(([name, item]) => `${JSON.stringify(name)}:${printJson(item)}`).join()}}`;
  if (typeof json === "number") return formatFloat(json);
  return typeof json === "string" ? JSON.stringify(json) : String(json);
}
