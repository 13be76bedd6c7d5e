import { formatFloat } from "./numbers.js";
import { EdgeRef, isList, isMap, NodeRef, PathRef, type Value } from "./value.js";

const LONGEST = 60;

function spell(value: Value): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return formatFloat(value);
  if (isList(value)) return `[${value.slice(0, LONGEST).map(spell).join(", ")}]`;
  if (isMap(value)) return `{${[...value].map(([key, item]) => `${key}: ${spell(item)}`).join(", ")}}`;
  if (value instanceof NodeRef || value instanceof EdgeRef) return `${value.kind} ${value.id}`;
  return value instanceof PathRef ? `path ${value.nodes.join("-")}` : String(value);
}

/** A value as a message or a plan quotes it, cut short if it is long. */
export function formatValue(value: Value): string {
  const text = spell(value);
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}
