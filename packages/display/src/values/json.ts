import { printable } from "@minigql/diagnostics/internal";
import { type Edge, formatFloat, type Node, Path, type ResultValue, TemporalValue } from "@minigql/graph/internal";
import { isElement } from "./kinds.js";
import { type Compound, enclose, write } from "./notation.js";

/** A JSON string that is also safe to show on a terminal. */
export function quote(text: string): string {
  return printable(JSON.stringify(text));
}

function object(entries: readonly (readonly [string, ResultValue])[]): Compound | string {
  const members = entries.map(([key, value]) => [`${quote(key)}:`, value] as const);
  return enclose("{", members, ",", "}");
}

/** Ids are numbers but not floats, so the fields around the properties are written as plain JSON. */
function element({ properties, ...fields }: Node | Edge): Compound {
  return { parts: [[`${printable(JSON.stringify(fields)).slice(0, -1)},"properties":`, properties]], close: "}" };
}

function path({ nodes, edges, repeats }: Path): Compound | string {
  const cycles = repeats?.map(({ start, end, times }) => ({
    start: BigInt(start),
    end: BigInt(end),
    times: BigInt(times),
  }));
  return object(Object.entries({ nodes: [...nodes], edges: [...edges], ...(cycles && { repeats: cycles }) }));
}

function json(value: ResultValue): Compound | string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return Number.isFinite(value) ? formatFloat(value) : `"${value}"`;
  if (value === null || typeof value !== "object") return String(value);
  if (value instanceof TemporalValue) return quote(value.toString());
  if (isElement(value)) return element(value);
  if (value instanceof Path) return path(value);
  if (!Array.isArray(value)) return object(Object.entries(value));
  const items = value.map((item) => ["", item] as const);
  return enclose("[", items, ",", "]");
}

/** Ints are exact, floats keep their point, and NaN and the infinities, which JSON lacks, are strings. */
export function toJson(value: ResultValue): string {
  return write(value, json);
}
