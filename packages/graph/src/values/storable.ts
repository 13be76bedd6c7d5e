import { Fault } from "@minigql/diagnostics";
import { isList, kindOf, type Value } from "./value.js";

const UNSTORABLE: readonly string[] = ["map", "node", "edge", "path"];

export function requireStorable(name: string, value: Value): void {
  const misfit = (isList(value) ? value : [value]).map(kindOf).find((kind) => UNSTORABLE.includes(kind));
  if (misfit === undefined) {
    if (isList(value)) for (const item of value) if (isList(item)) requireStorable(name, item);
    return;
  }
  throw new Fault(
    "InvalidPropertyType",
    `attribute \`${name}\` cannot hold a value of type ${misfit}`,
    "an attribute holds a bool, number, string, date, time or duration, or a list of those",
  );
}
