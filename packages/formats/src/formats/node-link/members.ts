import { type Cell, cellOf } from "../../cells/cell.js";
import type { Json, JsonObject } from "../../json/parser.js";
import { isObject, printJson } from "../../json/shapes.js";

/** What Cytoscape records of the state of its display. */
const DISPLAY_STATE = ["group", "removed", "selected", "selectable", "locked", "grabbed", "grabbable", "pannable"];

const END_MEMBERS = { source: ["source", "from", "_from"], target: ["target", "to", "_to"] } as const;

export function keyOf(json: Json): Cell {
  return cellOf(typeof json === "string" ? json : printJson(json));
}

export const isGiven = (json: Json | undefined): json is NonNullable<Json> => json !== undefined && json !== null;

/** An element's members, in a map of their own. Cytoscape keeps them in `data`, beside how the element is shown. */
export function membersOf(element: JsonObject): Map<string, Json> {
  const data = element.get("data");
  const isWrapped = isObject(data) && !["id", "key", "_id", ...END_MEMBERS.source].some((name) => element.has(name));
  if (!isWrapped) return new Map(element);
  const members = new Map(data);
  const position = element.get("position");
  for (const [name, json] of [...(isObject(position) && !data.has("source") ? position : []), ...element]) {
    const isLeftOut = name === "data" || name === "position" || DISPLAY_STATE.includes(name) || json === "";
    if (!isLeftOut && !members.has(name)) members.set(name, json);
  }
  return members;
}

/** Takes the first of these members out of an element that has the right shape. What is left are attributes. */
export function take<Found extends Json>(
  members: Map<string, Json>,
  names: readonly string[],
  fits: (json: Json | undefined) => json is Found,
): Found | undefined {
  for (const name of names) {
    const json = members.get(name);
    if (!fits(json)) continue;
    members.delete(name);
    return json;
  }
  return undefined;
}

/** After a simulation, d3 has replaced each end by the node itself. */
export function takeEnd(members: Map<string, Json>, end: "source" | "target"): Json | undefined {
  const json = take(members, END_MEMBERS[end], isGiven);
  return isObject(json) ? (json.get("id") ?? json.get("index") ?? json.get("name")) : json;
}

/** For an array that holds both nodes and edges. */
export function isEdge(json: Json): boolean {
  if (!isObject(json)) return false;
  if (json.has("data") && json.get("group") === "nodes") return false;
  const members = membersOf(json);
  return Object.values(END_MEMBERS).every((names) => names.some((name) => members.has(name)));
}
