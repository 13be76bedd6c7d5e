import { isList, kindOf, type Value } from "@minigql/graph";
import { joinAll, listOf, type Type } from "./type.js";

export function typeOfValue(value: Value): Type {
  return isList(value) ? listOf(joinAll(value.map(typeOfValue))) : ({ kind: kindOf(value) } as Type);
}
