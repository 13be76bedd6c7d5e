import { Fault } from "@minigql/diagnostics";
import {
  EdgeRef,
  firstInts,
  formatValue,
  isNumberVector,
  kindOf,
  NONE,
  NodeRef,
  type StringVector,
  shortLivedFloats,
  shortLivedInts,
  type Value,
  type Vector,
  valueAt,
  valuesOf,
  vectorOf,
} from "@minigql/graph/internal";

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

/** Of the rows, those at whose position the code stands. */
export function rowsWith(rows: Int32Array, codes: Int32Array, code: number): Int32Array {
  const kept = shortLivedInts(rows.length);
  let count = 0;
  // Writing every row and counting only some spares the processor a branch that it cannot foresee.
  for (let at = 0; at < rows.length; at++) {
    kept[count] = rows[at];
    count += +(codes[at] === code);
  }
  return firstInts(kept, count);
}

/** Below this size, a short-lived vector that is kept would hold on to many times its own memory. */
const FEWEST_KEPT_IN_PLACE = 1024;

/** The vector, fit to be kept for long. */
export function ownCopy(vector: Vector): Vector {
  return vector.kind === "boxed" || vector.data.length >= FEWEST_KEPT_IN_PLACE
    ? vector
    : ({ ...vector, data: vector.data.slice() } as Vector);
}

export function partOf(vector: Vector, first: number, size: number): Vector {
  if (size === vector.data.length) return vector;
  return {
    ...vector,
    data: vector.kind === "boxed" ? vector.data.slice(first, first + size) : vector.data.subarray(first, first + size),
  } as Vector;
}

export function joinVectors(vectors: readonly Vector[]): Vector {
  const [first] = vectors;
  if (vectors.length === 1) return first;
  const isLikeFirst = (vector: Vector): boolean =>
    vector.kind === first.kind &&
    (vector.kind !== "string" || vector.dictionary === (first as StringVector).dictionary);
  if (first.kind === "boxed" || !vectors.every(isLikeFirst)) return vectorOf(vectors.flatMap(valuesOf));
  const size = vectors.reduce((sum, vector) => sum + vector.data.length, 0);
  const data = isNumberVector(first) ? shortLivedFloats(size) : shortLivedInts(size);
  let offset = 0;
  for (const vector of vectors) {
    data.set(vector.data as ArrayLike<number>, offset);
    offset += vector.data.length;
  }
  return { ...first, data } as Vector;
}
