/** A bigint only beyond the safe integers, so that `===` tells whether two are equal. */
export type Int = number | bigint;
export type Atom = boolean | Int | string;
export type Tuple = readonly Item[];

/** What a tuple or a set may hold. */
export type Item = Atom | Tuple | ItemSet;

export interface Extent {
  /** How many atoms and tuples a value has when it is written out. A set counts as several. */
  readonly parts: number;
  readonly depth: number;
}

/** Its items ascend and differ. They may be made on demand, so a range or a graph's edges take no room of their own. */
export interface ItemSet {
  readonly size: number;
  readonly extent: Extent;
  at(position: number): Item;
}

export function isTuple(value: unknown): value is Tuple {
  return Array.isArray(value);
}

export function normalInt(int: bigint): Int {
  return int <= Number.MAX_SAFE_INTEGER ? Number(int) : int;
}

export function intOf(digits: string): Int {
  return digits.length < 16 ? Number(digits) : normalInt(BigInt(digits));
}

export function lengthOf(items: Tuple | ItemSet): number {
  return isTuple(items) ? items.length : items.size;
}

export function itemAt(items: Tuple | ItemSet, position: number): Item {
  return isTuple(items) ? items[position] : items.at(position);
}
