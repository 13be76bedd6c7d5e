import { Fault } from "@minigql/diagnostics";
import { isList, isMap, type Value } from "@minigql/graph/internal";
import { reserve } from "@minigql/memory";

/** Not far beyond this, V8 ends the process instead of throwing. */
const LONGEST_LIST = 50_000_000;

/** About what a place in a list takes, and a small value of its own. */
export const [BYTES_PER_PLACE, BYTES_PER_VALUE] = [8, 32];

function requireListLength(length: number | bigint): void {
  if (length > LONGEST_LIST)
    throw new Fault("ListTooLong", `a list holds at most ${LONGEST_LIST} items, and this one needs more`);
}

/** Throws unless a list of this length can be made. */
export function reserveList(length: number | bigint, bytesPerItem = BYTES_PER_PLACE): void {
  requireListLength(length);
  reserve(Number(length) * bytesPerItem);
}

export function appendItem(list: Value[], item: Value): void {
  // A list grows by moving to one that is half as long again.
  if (list.push(item) % 0x10000 === 0) reserveList(list.length, 1.5 * BYTES_PER_PLACE);
}

/** Whoever takes a result may recurse on it. */
const DEEPEST_RESULT = 500;

/** Lists may share their parts, so a value of few bytes can have very many. */
function partsOf(value: Value, depth: number): number {
  if (!isList(value) && !isMap(value)) return 1;
  if (depth >= DEEPEST_RESULT) throw new Fault("ValueTooLarge", `a result is nested more than ${DEEPEST_RESULT} deep`);
  let parts = 1;
  for (const item of value.values()) {
    parts += partsOf(item, depth + 1);
    if (parts > 2 * LONGEST_LIST) throw new Fault("ValueTooLarge", `a result has more than ${2 * LONGEST_LIST} parts`);
  }
  return parts;
}

/** Throws unless the values can be copied out as results. */
export function reserveResults(values: readonly Value[]): void {
  let parts = 0;
  for (const value of values) parts += partsOf(value, 0);
  reserve(parts * BYTES_PER_VALUE);
}
