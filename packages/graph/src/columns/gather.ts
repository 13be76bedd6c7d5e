import type { Value } from "../values/value.js";
import { shortLivedFloats, shortLivedInts } from "./memory.js";
import { isNumberVector, NONE, type Vector } from "./vector.js";

// The two loops are alike on purpose: each sees one array type, which is what keeps it fast.

function gatherNumbers(data: Float64Array, rows: Int32Array, first: number): Float64Array {
  const result = shortLivedFloats(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] - first;
    result[at] = row >= 0 && row < data.length ? data[row] : Number.NaN;
  }
  return result;
}

function gatherCodes(data: Int32Array, rows: Int32Array, first: number): Int32Array {
  const result = shortLivedInts(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] - first;
    result[at] = row >= 0 && row < data.length ? data[row] : NONE;
  }
  return result;
}

/** The given rows of a vector whose first row has the number `first`. A row outside it reads as null. */
export function gather(vector: Vector, rows: Int32Array, first = 0): Vector {
  if (isNumberVector(vector)) return { kind: vector.kind, data: gatherNumbers(vector.data, rows, first) };
  if (vector.kind === "boxed") {
    const data: Value[] = [];
    for (let at = 0; at < rows.length; at++) data.push(vector.data[rows[at] - first] ?? null);
    return { kind: "boxed", data };
  }
  const data = gatherCodes(vector.data, rows, first);
  return vector.kind === "string"
    ? { kind: "string", data, dictionary: vector.dictionary }
    : { kind: vector.kind, data };
}
