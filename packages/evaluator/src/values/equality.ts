import { EdgeRef, isList, isMap, kindOf, type ListValue, NodeRef, PathRef, type Value } from "@minigql/graph/internal";

export function isNumber(value: Value): value is bigint | number {
  return typeof value === "bigint" || typeof value === "number";
}

/** False if any pair differs, and otherwise null if any pair is in doubt. */
function allEqual(left: ListValue, right: ListValue): boolean | null {
  if (left.length !== right.length) return false;
  let result: boolean | null = true;
  for (let at = 0; at < left.length; at++) {
    const same = equals(left[at], right[at]);
    if (same === false) return false;
    if (same === null) result = null;
  }
  return result;
}

/** The `=` of three-valued logic. */
export function equals(left: Value, right: Value): boolean | null {
  if (left === null || right === null) return null;
  // Comparing a bigint with a number is exact, which converting either is not.
  if (isNumber(left) && isNumber(right)) return left <= right && left >= right;
  if (typeof left !== "object" || typeof right !== "object") return left === right;
  if (kindOf(left) !== kindOf(right)) return false;
  if (isList(left)) return allEqual(left, right as ListValue);
  if (isMap(left) && isMap(right)) {
    const keys = [...left.keys()];
    const hasSameKeys = left.size === right.size && keys.every((key) => right.has(key));
    return (
      hasSameKeys &&
      allEqual(
        [...left.values()],
        keys.map((key) => right.get(key) ?? null),
      )
    );
  }
  if (left instanceof PathRef && right instanceof PathRef)
    return left.nodes[0] === right.nodes[0] && allEqual(left.edges, right.edges);
  if (left instanceof NodeRef || left instanceof EdgeRef) return left.id === (right as NodeRef | EdgeRef).id;
  return String(left) === String(right);
}

/** The `in` of three-valued logic. */
export function contains(list: ListValue, value: Value): boolean | null {
  let result: boolean | null = false;
  for (const item of list) {
    const same = equals(value, item);
    if (same) return true;
    if (same === null) result = null;
  }
  return result;
}
