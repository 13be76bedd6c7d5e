import { compareCodePoints } from "@minigql/dialect/internal";
import { type Item, type ItemSet, isTuple, itemAt, lengthOf, type Tuple } from "./item.js";

function rankOf(item: Item): number {
  if (typeof item === "object") return isTuple(item) ? 3 : 4;
  if (typeof item === "string") return 2;
  return typeof item === "boolean" ? 0 : 1;
}

function compareInTurn(one: Tuple | ItemSet, other: Tuple | ItemSet): number {
  const length = Math.min(lengthOf(one), lengthOf(other));
  for (let at = 0; at < length; at++) {
    const order = compare(itemAt(one, at), itemAt(other, at));
    if (order !== 0) return order;
  }
  return lengthOf(one) - lengthOf(other);
}

/** Bool < Int < String < Tuple < Set. It recurses only as deep as a value may be nested. */
export function compare(one: Item, other: Item): number {
  if (one === other) return 0;
  const byRank = rankOf(one) - rankOf(other);
  if (byRank !== 0) return byRank;
  if (typeof one === "object") return compareInTurn(one, other as Tuple | ItemSet);
  if (typeof one === "string") return compareCodePoints(one, other as string);
  return one < (other as typeof one) ? -1 : 1;
}

/** Where an item stands among ascending ones, or -1. */
export function positionOf(item: Item, ascending: Tuple | ItemSet): number {
  for (let low = 0, high = lengthOf(ascending); low < high; ) {
    const middle = (low + high) >>> 1;
    const order = compare(item, itemAt(ascending, middle));
    if (order === 0) return middle;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return -1;
}

/** Sorts in place, and drops repeats. */
export function sortDistinct<Kind extends Item>(items: Kind[]): Kind[] {
  items.sort(compare);
  let length = 0;
  for (const item of items) if (length === 0 || compare(items[length - 1], item) !== 0) items[length++] = item;
  items.length = length;
  return items;
}
