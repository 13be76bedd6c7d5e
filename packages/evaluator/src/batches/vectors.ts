import { Fault } from "@minigql/diagnostics";
import {
  EdgeRef,
  formatValue,
  kindOf,
  NONE,
  NodeRef,
  type Value,
  type Vector,
  valueAt,
  valuesOf,
  vectorOf,
} from "@minigql/graph";

export function describeValue(value: Value): string {
  const text = formatValue(value);
  return text.startsWith(kindOf(value)) ? text : `the ${kindOf(value)} ${text}`;
}

export function wrongKind(role: string, wanted: string, found: Value): Fault {
  return new Fault("InvalidArgumentType", `${role} expects ${wanted}, but found ${describeValue(found)}`);
}

export function mapValues(vector: Vector, change: (value: Value, row: number) => Value): Vector {
  return vectorOf(valuesOf(vector).map(change));
}

export function zipValues(left: Vector, right: Vector, combine: (left: Value, right: Value) => Value): Vector {
  return mapValues(left, (value, row) => combine(value, valueAt(right, row)));
}

/** The ids in a vector of nodes or of edges, with `NONE` for null. */
export function idsOf(vector: Vector, element: "node" | "edge"): Int32Array {
  if (vector.kind === element) return vector.data;
  return Int32Array.from(valuesOf(vector), (value) => {
    if (value instanceof (element === "node" ? NodeRef : EdgeRef)) return value.id;
    if (value === null) return NONE;
    throw wrongKind("a pattern", element === "node" ? "a node" : "an edge", value);
  });
}

/** 1 for true, 0 for false and `NONE` for null. `role` names what needs them. */
export function truthsOf(vector: Vector, role: string): Int32Array {
  if (vector.kind === "bool") return vector.data;
  return Int32Array.from(valuesOf(vector), (value) => {
    if (value !== null && typeof value !== "boolean") throw wrongKind(role, "a bool", value);
    return value === null ? NONE : Number(value);
  });
}

/** The rows that hold the code. */
export function rowsWith(codes: Int32Array, code: number): Int32Array {
  const rows = new Int32Array(codes.length);
  let count = 0;
  for (let row = 0; row < codes.length; row++) if (codes[row] === code) rows[count++] = row;
  return rows.subarray(0, count);
}
