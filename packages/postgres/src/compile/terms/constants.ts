import { isList, isMap, type Value } from "@minigql/graph/internal";
import { columnTypeOf, sqlTypeOf, toText } from "../../layout/values.js";
import type { Compilation } from "../compilation.js";
import { unsupported } from "../refusal.js";
import { joinShapes, type Lanes, type Shape } from "../sql/lanes.js";

function holdsMap(value: Value): boolean {
  return isMap(value) || (isList(value) && value.some(holdsMap));
}

function shapeOfValue(value: NonNullable<Value>): Shape {
  const type = columnTypeOf(value);
  if (type === "boxed") return { kind: type };
  if (isList(value)) {
    const items = value.filter((item) => item !== null).map(shapeOfValue);
    return { kind: "list", item: items.length === 0 ? undefined : items.reduce(joinShapes) };
  }
  const size = typeof value === "bigint" || typeof value === "number" ? Math.abs(Number(value)) : Number.NaN;
  return {
    kind: type as Shape["kind"],
    // A large int may have been rounded down.
    bound: Number.isFinite(size) ? size * (1 + Number.EPSILON) : undefined,
    hasHighCharacters: typeof value === "string" && /[\ue000-\uffff]/.test(value),
  };
}

/** A value as a bound parameter. */
export function constant(value: Value, compilation: Compilation): Lanes {
  if (value === null) return [];
  if (holdsMap(value)) throw unsupported("a map");
  const sql = compilation.bind(toText(value), sqlTypeOf(columnTypeOf(value)));
  return [{ ...shapeOfValue(value), sql, constant: value, isPresent: true }];
}

/** Nothing unless the value is known before the query runs. */
export function knownValue(lanes: Lanes): Value | undefined {
  return lanes.length === 0 ? null : lanes[0].constant;
}
