import { Fault } from "@minigql/diagnostics";
import { isList, isMap, type Value } from "@minigql/graph";

/** Not far beyond this, V8 ends the process instead of throwing. */
const LONGEST_LIST = 50_000_000;

export function requireListLength(length: number | bigint): void {
  if (length > LONGEST_LIST)
    throw new Fault("ListTooLong", `a list holds at most ${LONGEST_LIST} items, and this one needs more`);
}

export function appendItem(list: Value[], item: Value): void {
  requireListLength(list.push(item));
}

/** Whoever takes a result may recurse on it. */
const DEEPEST_RESULT = 500;

export function requireShallow(value: Value, depth = 0): void {
  if (!isList(value) && !isMap(value)) return;
  if (depth >= DEEPEST_RESULT) throw new Fault("ValueTooLarge", `a result is nested more than ${DEEPEST_RESULT} deep`);
  for (const item of value.values()) requireShallow(item, depth + 1);
}
