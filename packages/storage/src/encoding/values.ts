import {
  isList,
  NONE,
  type PlainValue,
  type StringVector,
  type Value,
  type Vector,
  valueFromPlain,
  valueToPlain,
} from "@minigql/graph/internal";
import { reserve } from "@minigql/memory";

/** A vector as the fields of a record. */
export type PlainVector =
  | { readonly type: "int" | "float"; readonly data: Float64Array }
  | { readonly type: "bool"; readonly data: Int32Array }
  | { readonly type: "string"; readonly data: Int32Array; readonly dictionary: readonly string[] }
  | { readonly type: "boxed"; readonly data: readonly PlainValue[] };

/** A column's dictionary has every string that the column ever held. This one has those of the vector. */
function withOwnDictionary(vector: StringVector): PlainVector {
  const dictionary: string[] = [];
  const codes = new Map<number, number>([[NONE, NONE]]);
  const data = vector.data.map((code) => {
    if (!codes.has(code)) codes.set(code, dictionary.push(vector.dictionary[code]) - 1);
    return codes.get(code) as number;
  });
  return { type: "string", data, dictionary };
}

export function vectorToPlain(vector: Vector): PlainVector {
  if (vector.kind === "boxed") return { type: "boxed", data: vector.data.map(valueToPlain) };
  return vector.kind === "string"
    ? withOwnDictionary(vector)
    : ({ type: vector.kind, data: vector.data } as PlainVector);
}

function boxedValue(plain: PlainValue): Value {
  const value = valueFromPlain(plain);
  reserve(lengthOf(value));
  return value;
}

export function vectorFromPlain(plain: PlainVector): Vector {
  if (plain.type === "boxed") return { kind: "boxed", data: plain.data.map(boxedValue) };
  if (plain.type === "string") return { kind: "string", data: plain.data, dictionary: plain.dictionary };
  return { kind: plain.type, data: plain.data } as Vector;
}

function lengthOf(value: Value): number {
  if (typeof value === "string") return value.length;
  return isList(value) ? value.reduce((sum: number, item) => sum + lengthOf(item), 2) : 24;
}

/** At most about so many characters of JSON stand for the vector. */
export function textLength(vector: Vector): number {
  if (vector.kind === "boxed") return lengthOf(vector.data);
  if (vector.kind !== "string") return 0;
  return vector.data.reduce((sum, code) => (code === NONE ? sum : sum + vector.dictionary[code].length), 0);
}
