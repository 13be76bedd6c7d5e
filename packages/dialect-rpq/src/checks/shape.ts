import type { Lambda } from "../syntax/tree.js";
import { ITEM, KINDS, type Kind, type Kinds } from "./rules.js";

/** What is known of a value before the script runs. */
export interface Shape {
  readonly kinds: Kinds;
  /** Of a tuple. */
  readonly items?: readonly Shape[];
  /** Of a set: what holds for each of its items, and whether it surely has one. */
  readonly each?: Shape;
  readonly isFilled?: boolean;
  /** Of a function: its text, and what its names meant there. */
  readonly lambda?: Lambda;
  readonly scope?: Scope;
}

export interface Scope {
  get(name: string): Shape | undefined;
  keys(): Iterable<string>;
}

export const UNKNOWN: Shape = { kinds: KINDS };
export const ANY_ITEM: Shape = { kinds: ITEM };

export function plain(kind: Kind): Shape {
  return { kinds: [kind] };
}

export function tupleShape(items: readonly Shape[]): Shape {
  return { kinds: ["Tuple"], items };
}

export function setShape(each: Shape = ANY_ITEM, isFilled = false): Shape {
  return { kinds: ["Set"], each, isFilled };
}

/** What holds for all of them. Tuples are compared one level deep. */
export function anyOf(shapes: readonly Shape[], isInner = false): Shape {
  if (shapes.length <= 1) return shapes[0] ?? ANY_ITEM;
  const kinds = KINDS.filter((kind) => shapes.some((shape) => shape.kinds.includes(kind)));
  const [{ items }] = shapes;
  if (isInner || !items || shapes.some((shape) => shape.items?.length !== items.length)) return { kinds };
  const column = (at: number): Shape[] => shapes.map((shape) => shape.items?.[at] ?? ANY_ITEM);
  return tupleShape(items.map((_, at) => anyOf(column(at), true)));
}

/** For `explain`. Below a few levels it gives only the kind. */
export function spellShape({ kinds, items, each }: Shape, levels = 3): string {
  if (kinds.length >= ITEM.length) return "?";
  if (items && levels > 0) return `(${items.map((item) => spellShape(item, levels - 1)).join(", ")})`;
  return each && levels > 0 ? `{${spellShape(each, levels - 1)}}` : kinds.join(" | ");
}
