import { Fault } from "@minigql/diagnostics";
import { type Extent, type Int, type Item, isTuple } from "./item.js";

/** These keep one value within the memory that Node gives a process, and its depth within the stack. */
export const MOST_PARTS = 50_000_000;
const DEEPEST = 1000;
const LONGEST_RANGE = 10_000_000;

export const ATOM: Extent = { parts: 1, depth: 0 };

export function tooLarge(subject: string, limit: number, things: string, hint?: string): Fault {
  return new Fault("ValueTooLarge", `${subject} has more than ${limit.toLocaleString("en-US")} ${things}`, hint);
}

export function rangeFault(from: Int, to: Int): Fault | undefined {
  return BigInt(to) - BigInt(from) < LONGEST_RANGE ? undefined : tooLarge("this range", LONGEST_RANGE, "integers");
}

export function allowed(extent: Extent, hint?: string): Extent {
  if (extent.depth > DEEPEST) throw tooLarge("this value", DEEPEST, "levels of tuples and sets");
  if (extent.parts > MOST_PARTS) throw tooLarge("this value", MOST_PARTS, "parts", hint);
  return extent;
}

/** Of a tuple or a set with these items. */
export function extentAround(items: readonly Item[]): Extent {
  let parts = 1;
  let depth = 0;
  for (const item of items) {
    const extent = extentOf(item);
    parts += extent.parts;
    depth = Math.max(depth, extent.depth);
    if (parts > MOST_PARTS) break;
  }
  return { parts, depth: depth + 1 };
}

export function extentOf(item: Item): Extent {
  if (typeof item !== "object") return ATOM;
  return isTuple(item) ? extentAround(item) : item.extent;
}

/** Of a tuple whose items have these extents. */
export function tupleExtent(...items: readonly Extent[]): Extent {
  return {
    parts: items.reduce((sum, { parts }) => sum + parts, 1),
    depth: 1 + Math.max(...items.map(({ depth }) => depth)),
  };
}
