import {
  isList,
  NONE,
  type PlainTemporal,
  type StringVector,
  type TemporalValue,
  temporalFromPlain,
  temporalToPlain,
  type Value,
  type Vector,
} from "@minigql/graph";

/** A value as JSON holds it exactly. A bare number is an int. */
type PlainValue =
  | null
  | boolean
  | number
  | string
  | readonly PlainValue[]
  | { readonly int: string }
  | { readonly float: string }
  | { readonly temporal: PlainTemporal };

/** A vector as the fields of a record. */
export type PlainVector =
  | { readonly type: "int" | "float"; readonly data: Float64Array }
  | { readonly type: "bool"; readonly data: Int32Array }
  | { readonly type: "string"; readonly data: Int32Array; readonly dictionary: readonly string[] }
  | { readonly type: "boxed"; readonly data: readonly PlainValue[] };

function toPlain(value: Value): PlainValue {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : { int: String(value) };
  if (typeof value === "number") return { float: Object.is(value, -0) ? "-0" : String(value) };
  if (value === null || typeof value !== "object") return value;
  return isList(value) ? value.map(toPlain) : { temporal: temporalToPlain(value as TemporalValue) };
}

function fromPlain(plain: PlainValue): Value {
  if (typeof plain === "number") return BigInt(plain);
  if (plain === null || typeof plain !== "object") return plain;
  if ("int" in plain) return BigInt(plain.int);
  if ("float" in plain) return Number(plain.float);
  return "temporal" in plain ? temporalFromPlain(plain.temporal) : plain.map(fromPlain);
}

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
  if (vector.kind === "boxed") return { type: "boxed", data: vector.data.map(toPlain) };
  return vector.kind === "string"
    ? withOwnDictionary(vector)
    : ({ type: vector.kind, data: vector.data } as PlainVector);
}

export function vectorFromPlain(plain: PlainVector): Vector {
  if (plain.type === "boxed") return { kind: "boxed", data: plain.data.map(fromPlain) };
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
