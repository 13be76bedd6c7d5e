import { type Extent, type Int, type Item, type ItemSet, normalInt } from "./item.js";
import { ATOM, allowed, extentAround, extentOf, MOST_PARTS, rangeFault } from "./limits.js";
import { compare, positionOf, sortDistinct } from "./order.js";

/** A set takes the memory of about so many items of a tuple. */
const PARTS_OF_A_SET = 4;

/** It is its own extent, as a script may hold millions of small sets. */
class ListedSet implements ItemSet, Extent {
  readonly parts: number;
  readonly depth: number;

  constructor(private readonly items: readonly Item[]) {
    const { parts, depth } = extentAround(items);
    this.parts = parts - 1 + PARTS_OF_A_SET;
    this.depth = depth;
    allowed(this);
  }

  get size(): number {
    return this.items.length;
  }

  get extent(): Extent {
    return this;
  }

  at(position: number): Item {
    return this.items[position];
  }
}

/** Of items that ascend and differ. A list that has grown has spare room, which the copy drops. */
export function listedSet(items: readonly Item[]): ItemSet {
  return new ListedSet(items.slice());
}

/** Of items that ascend, differ, and all have one extent. */
export function computedSet(size: number, each: Extent, at: (position: number) => Item): ItemSet {
  if (size === 0) return listedSet([]);
  return { size, extent: allowed({ parts: PARTS_OF_A_SET + size * each.parts, depth: 1 + each.depth }), at };
}

export function rangeSet(from: Int, to: Int): ItemSet {
  const fault = rangeFault(from, to);
  if (fault) throw fault;
  const size = from > to ? 0 : Number(BigInt(to) - BigInt(from)) + 1;
  if (typeof from === "number" && typeof to === "number") return computedSet(size, ATOM, (at) => from + at);
  return computedSet(size, ATOM, (at) => normalInt(BigInt(from) + BigInt(at)));
}

/** Gathers items in any order. It drops repeats now and then, so only a set that is itself too large fails. */
export class SetBuilder {
  private readonly items: Item[] = [];
  private unsortedParts = 0;

  add(item: Item): void {
    this.items.push(item);
    this.unsortedParts += extentOf(item).parts;
    if (this.unsortedParts > MOST_PARTS / 4) this.finish();
  }

  finish(): ItemSet {
    this.unsortedParts = 0;
    return listedSet(sortDistinct(this.items));
  }
}

export function setOf(items: readonly Item[]): ItemSet {
  return listedSet(sortDistinct([...items]));
}

export function has(set: ItemSet, item: Item): boolean {
  return positionOf(item, set) >= 0;
}

export function common(one: ItemSet, other: ItemSet): ItemSet {
  const [smaller, larger] = one.size < other.size ? [one, other] : [other, one];
  const items: Item[] = [];
  for (let at = 0; at < smaller.size; at++) {
    const item = smaller.at(at);
    if (has(larger, item)) items.push(item);
  }
  return listedSet(items);
}

export function merged(one: ItemSet, other: ItemSet): ItemSet {
  const items: Item[] = [];
  for (let left = 0, right = 0, parts = 1; left < one.size || right < other.size; ) {
    const order = left === one.size ? 1 : right === other.size ? -1 : compare(one.at(left), other.at(right));
    const item = order <= 0 ? one.at(left++) : other.at(right);
    if (order >= 0) right++;
    items.push(item);
    parts += extentOf(item).parts;
    if (parts > MOST_PARTS) break;
  }
  return listedSet(items);
}
