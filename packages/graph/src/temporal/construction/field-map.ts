import { Fault } from "@minigql/diagnostics";
import { formatValue } from "../../values/format-value.js";
import type { MapValue, Value } from "../../values/value.js";
import { parseZone, type Zone } from "../chronology/zone.js";
import { invalid } from "../faults.js";
import { type MomentKind, PARTS } from "../moment.js";
import { findName, suggestName } from "../names.js";
import type { TemporalKind } from "../temporal-value.js";
import { type Components, DATE_COMPONENTS, TIME_COMPONENTS } from "./components.js";

/** Reading the map in `date({year: 2024, month: 2})` and its like. */

export function wrongField(name: string, wanted: string, value: Value): Fault {
  return new Fault("InvalidArgumentType", `\`${name}\` must be ${wanted}, but is ${formatValue(value)}`);
}

export function componentNames(kind: MomentKind): string[] {
  return [...(PARTS[kind].date ? DATE_COMPONENTS : []), ...(PARTS[kind].time ? TIME_COMPONENTS : [])];
}

/** The entries under their proper names. Any other key is an error. */
export function readFields<Name extends string>(
  kind: TemporalKind,
  map: MapValue,
  names: readonly Name[],
): Map<Name, Value> {
  const fields = new Map<Name, Value>();
  for (const [key, value] of map) {
    const name = findName(key, names);
    if (name === undefined) throw invalid(`a ${kind} cannot be made with \`${key}\``, suggestName(key, names));
    if (fields.has(name)) throw invalid(`\`${name}\` is given twice`);
    fields.set(name, value);
  }
  return fields;
}

export function intField(fields: MapValue, name: string): bigint | undefined {
  const value = fields.get(name);
  if (value === undefined || typeof value === "bigint") return value;
  throw wrongField(name, "an int", value);
}

export function componentsOf(fields: MapValue): Components {
  const components: Components = {};
  for (const name of [...DATE_COMPONENTS, ...TIME_COMPONENTS]) {
    if (fields.has(name)) components[name] = Number(intField(fields, name));
  }
  return components;
}

export function zoneOf(fields: MapValue): Zone | undefined {
  const value = fields.get("timezone");
  if (value === undefined) return undefined;
  if (typeof value !== "string") throw wrongField("timezone", "a string", value);
  return parseZone(value);
}
