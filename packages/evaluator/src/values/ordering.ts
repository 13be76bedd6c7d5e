import {
  EdgeRef,
  isList,
  isMap,
  kindOf,
  type ListValue,
  type MapValue,
  NodeRef,
  PathRef,
  TemporalValue,
  type Value,
  type ValueKind,
} from "@minigql/graph/internal";
import { isNumber } from "./equality.js";

type Primitive = string | boolean | bigint | number;

/** NaN if either is NaN. */
function comparePrimitives(left: Primitive, right: Primitive): number {
  return left < right ? -1 : left > right ? 1 : left >= right ? 0 : Number.NaN;
}

function compareLists<Order extends number | null>(
  left: ListValue,
  right: ListValue,
  compareItems: (left: Value, right: Value) => Order,
): Order | number {
  for (let at = 0; at < left.length && at < right.length; at++) {
    const order = compareItems(left[at], right[at]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** For `<` and its kin: negative, zero or positive, NaN where each of them is false, and null where each is null. */
export function compare(left: Value, right: Value): number | null {
  if (left === null || right === null) return null;
  if (isNumber(left) && isNumber(right)) return comparePrimitives(left, right);
  if (kindOf(left) !== kindOf(right)) return null;
  if (typeof left !== "object") return comparePrimitives(left, right as Primitive);
  if (isList(left)) return compareLists(left, right as ListValue, compare);
  return left instanceof TemporalValue && left.kind !== "duration" ? left.compareTo(right as TemporalValue) : null;
}

const RANKS: Readonly<Record<ValueKind, number>> = {
  map: 0,
  node: 1,
  edge: 2,
  list: 3,
  path: 4,
  datetime: 5,
  localdatetime: 6,
  date: 7,
  time: 8,
  localtime: 9,
  duration: 10,
  string: 11,
  bool: 12,
  int: 13,
  float: 13,
  null: 14,
};

function mapAsList(map: MapValue): ListValue {
  const keys = [...map.keys()].sort();
  return [map.size, keys, keys.map((key) => map.get(key) ?? null)];
}

function pathAsList({ nodes, edges }: PathRef): ListValue {
  return nodes.flatMap((node, at) => (at < edges.length ? [node, edges[at]] : [node]));
}

/** The total order of `order by`, `min` and `max`. NaN is the greatest number, and null comes last of all. */
export function sortOrder(left: Value, right: Value): number {
  if (typeof left === "string" && typeof right === "string") return comparePrimitives(left, right);
  const byKind = RANKS[kindOf(left)] - RANKS[kindOf(right)];
  if (byKind !== 0 || left === null) return byKind;
  if (typeof left !== "object")
    return comparePrimitives(left, right as Primitive) || Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  if (isList(left)) return compareLists(left, right as ListValue, sortOrder);
  if (isMap(left)) return sortOrder(mapAsList(left), mapAsList(right as MapValue));
  if (left instanceof NodeRef || left instanceof EdgeRef) return left.id - (right as NodeRef | EdgeRef).id;
  return left instanceof PathRef
    ? sortOrder(pathAsList(left), pathAsList(right as PathRef))
    : left.compareTo(right as TemporalValue);
}
