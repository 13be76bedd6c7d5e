import { isList, isMap, kindOf, type MapValue, type Value } from "@minigql/graph/internal";
import { isNullable, type Type } from "@minigql/typechecker/internal";

function conformMap(map: MapValue, { fields, values }: Type & { kind: "map" }): Value | undefined {
  if (fields && (fields.size !== map.size || [...map.keys()].some((key) => !fields.has(key)))) return undefined;
  const fitted = new Map<string, Value>();
  for (const [key, item] of map) {
    const value = conform(item, fields?.get(key) ?? values ?? { kind: "any" });
    if (value === undefined) return undefined;
    fitted.set(key, value);
  }
  return fitted;
}

/** The value as one of the type, or nothing if it is none. An int does as a float. */
export function conform(value: Value, type: Type): Value | undefined {
  if (type.kind === "any") return value;
  if (value === null) return isNullable(type) ? value : undefined;
  if (type.kind === "map") return isMap(value) ? conformMap(value, type) : undefined;
  if (type.kind === "list") {
    const items = isList(value) ? value.map((item) => conform(item, type.element)) : undefined;
    return items?.every((item) => item !== undefined) ? items : undefined;
  }
  const kind = kindOf(value);
  if (type.kind === "float" && kind === "int") return Number(value);
  return kind === type.kind || (type.kind === "number" && (kind === "int" || kind === "float")) ? value : undefined;
}
