import { Fault } from "@minigql/diagnostics";
import { isMap } from "@minigql/graph/internal";
import { BYTES_PER_VALUE, reserveList } from "../values/lists.js";
import { backwards, countCharacters } from "./characters.js";
import type { Implementations } from "./implementation.js";

export function rangeLength(first: bigint, last: bigint, step: bigint): bigint {
  if (step === 0n) throw new Fault("NumberOutOfRange", "the step of `range` cannot be 0");
  return (step > 0n ? last < first : last > first) ? 0n : (last - first) / step + 1n;
}

function range(first: bigint, last: bigint, step: bigint): bigint[] {
  const count = rangeLength(first, last, step);
  reserveList(count, BYTES_PER_VALUE);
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
  reverse: ([sequence]) => (typeof sequence === "string" ? backwards(sequence).join("") : sequence.toReversed()),
  range: ([first, last, step = 1n]) => range(first, last, step),
};
