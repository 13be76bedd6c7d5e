import { isNumberVector, NONE, shortLivedInts, type Vector, valueAt } from "@minigql/graph/internal";
import { equals } from "../../values/equality.js";
import { compare } from "../../values/ordering.js";
import { testStrings } from "./strings.js";

/** What each comparison gives when its left side is less, equal or greater. */
const OUTCOMES = {
  "=": [0, 1, 0],
  "<>": [1, 0, 1],
  "<": [1, 0, 0],
  "<=": [1, 1, 0],
  ">": [0, 0, 1],
  ">=": [0, 1, 1],
} as const;

type Comparison = keyof typeof OUTCOMES;

export function isComparison(operator: string): operator is Comparison {
  return operator in OUTCOMES;
}

function compareNumbers(operator: Comparison, left: Float64Array, right: Float64Array, data: Int32Array): void {
  const [less, equal, greater] = OUTCOMES[operator];
  for (let row = 0; row < data.length; row++) {
    const first = left[row];
    const second = right[row];
    const isLess = +(first < second);
    const isGreater = +(first > second);
    const isEqual = +(first === second);
    // Where either is null, none of the three holds, which makes -1.
    data[row] = (isLess & less) + (isGreater & greater) + (isEqual & equal) + isLess + isGreater + isEqual - 1;
  }
}

function compareCodes(operator: Comparison, left: Int32Array, right: Int32Array, data: Int32Array): void {
  const [less, equal] = OUTCOMES[operator];
  for (let row = 0; row < data.length; row++) {
    data[row] = left[row] === NONE || right[row] === NONE ? NONE : left[row] === right[row] ? equal : less;
  }
}

function compareBoxed(operator: Comparison, left: Vector, right: Vector, data: Int32Array): void {
  const [less, equal, greater] = OUTCOMES[operator];
  for (let row = 0; row < data.length; row++) {
    if (less === greater) {
      const same = equals(valueAt(left, row), valueAt(right, row));
      data[row] = same === null ? NONE : same ? equal : less;
    } else {
      const order = compare(valueAt(left, row), valueAt(right, row));
      data[row] = order === null ? NONE : order < 0 ? less : order > 0 ? greater : order === 0 ? equal : 0;
    }
  }
}

export function compareVectors(operator: Comparison, left: Vector, right: Vector): Vector {
  const data = shortLivedInts(left.data.length);
  const sharesCodes =
    left.kind === right.kind && (left.kind !== "string" || left.dictionary === (right as typeof left).dictionary);
  if (isNumberVector(left) && isNumberVector(right)) compareNumbers(operator, left.data, right.data, data);
  else if ((operator === "=" || operator === "<>") && sharesCodes && left.data instanceof Int32Array) {
    compareCodes(operator, left.data, right.data as Int32Array, data);
  } else if (left.kind === "string" && right.kind === "string") {
    const [less, equal, greater] = OUTCOMES[operator];
    return testStrings(
      left,
      right,
      less === greater
        ? (first, second) => (first === second ? equal : less) === 1
        : (first, second) => (first < second ? less : first > second ? greater : equal) === 1,
    );
  } else compareBoxed(operator, left, right, data);
  return { kind: "bool", data };
}
