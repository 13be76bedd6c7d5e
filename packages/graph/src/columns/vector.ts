import { EdgeRef, NodeRef, type Value } from "../values/value.js";

/** The null of an `Int32Array` vector. In a `Float64Array` vector it is NaN. */
export const NONE = -1;

/** @internal Ints beyond 2^53 and the float NaN have no place here; they are boxed. */
export interface NumberVector {
  readonly kind: "int" | "float";
  readonly data: Float64Array;
}

/** @internal Ids, or 0 and 1 for false and true. */
export interface CodeVector {
  readonly kind: "bool" | "node" | "edge";
  readonly data: Int32Array;
}

/** @internal Positions in a dictionary, which holds each string once. */
export interface StringVector {
  readonly kind: "string";
  readonly data: Int32Array;
  readonly dictionary: readonly string[];
}

/** @internal */
export interface BoxedVector {
  readonly kind: "boxed";
  readonly data: readonly Value[];
}

/** @internal One value for each of several rows. Nobody changes a vector once it has been handed on. */
export type Vector = NumberVector | CodeVector | StringVector | BoxedVector;

export function isNumberVector(vector: Vector): vector is NumberVector {
  return vector.kind === "int" || vector.kind === "float";
}

export function isNullAt(vector: Vector, row: number): boolean {
  if (vector.kind === "boxed") return vector.data[row] === null;
  return isNumberVector(vector) ? Number.isNaN(vector.data[row]) : vector.data[row] === NONE;
}

export function valueAt(vector: Vector, row: number): Value {
  if (isNullAt(vector, row)) return null;
  switch (vector.kind) {
    case "int":
      return BigInt(vector.data[row]);
    case "bool":
      return vector.data[row] === 1;
    case "string":
      return vector.dictionary[vector.data[row]];
    case "node":
      return new NodeRef(vector.data[row]);
    case "edge":
      return new EdgeRef(vector.data[row]);
    default:
      return vector.data[row];
  }
}

export function valuesOf(vector: Vector): readonly Value[] {
  if (vector.kind === "boxed") return vector.data;
  const values: Value[] = [];
  for (let row = 0; row < vector.data.length; row++) values.push(valueAt(vector, row));
  return values;
}

export function hasNulls(vector: Vector): boolean {
  if (vector.kind === "boxed") return vector.data.includes(null);
  return vector.data.includes(isNumberVector(vector) ? Number.NaN : NONE);
}
