import { isList, isMap, kindOf, PathRef, type Value } from "@minigql/graph/internal";
import { joinAll } from "./join.js";
import { listOf, PATH, type Type } from "./type.js";

export function typeOfValue(value: Value): Type {
  if (isList(value)) return listOf(joinAll(value.map(typeOfValue)));
  if (isMap(value))
    return { kind: "map", fields: new Map(Array.from(value, ([key, item]) => [key, typeOfValue(item)])) };
  return value instanceof PathRef ? PATH : ({ kind: kindOf(value) } as Type);
}
