import { Fault } from "@minigql/diagnostics";
import { isMap } from "@minigql/graph";
import { countCharacters } from "./characters.js";
import type { Implementations } from "./implementation.js";

const LONGEST_RANGE = 50_000_000n;

function range(first: bigint, last: bigint, step: bigint): bigint[] {
  if (step === 0n) throw new Fault("NumberOutOfRange", "the step of `range` cannot be 0");
  if (step > 0n ? last < first : last > first) return [];
  const count = (last - first) / step + 1n;
  if (count > LONGEST_RANGE) {
    throw new Fault("ListTooLong", `this range has ${count} items, and the most that it may have is ${LONGEST_RANGE}`);
  }
  const items = new Array<bigint>(Number(count));
  for (let index = 0, item = first; index < items.length; index++, item += step) items[index] = item;
  return items;
}

export const LISTS: Implementations<"lists"> = {
  size: ([sequence]) => BigInt(typeof sequence === "string" ? countCharacters(sequence) : sequence.length),
  isEmpty: ([collection]) => (isMap(collection) ? collection.size : collection.length) === 0,
  head: ([list]) => list[0] ?? null,
  last: ([list]) => list.at(-1) ?? null,
  tail: ([list]) => list.slice(1),
  reverse: ([sequence]) => (typeof sequence === "string" ? [...sequence].reverse().join("") : sequence.toReversed()),
  range: ([first, last, step = 1n]) => range(first, last, step),
};
