import { Fault } from "@minigql/diagnostics";
import type { Value } from "@minigql/graph";

/** Not far beyond this, V8 ends the process instead of throwing. */
const LONGEST_LIST = 50_000_000;

export function requireListLength(length: number | bigint): void {
  if (length > LONGEST_LIST)
    throw new Fault("ListTooLong", `a list holds at most ${LONGEST_LIST} items, and this one needs more`);
}

export function appendItem(list: Value[], item: Value): void {
  requireListLength(list.push(item));
}
