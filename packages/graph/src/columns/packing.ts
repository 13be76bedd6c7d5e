import { EdgeRef, NodeRef, type Value } from "../values/value.js";
import { shortLivedFloats, shortLivedInts } from "./memory.js";
import { NONE, type Vector } from "./vector.js";

/** The kind of vector that holds this value without a box. */
export function vectorKindOf(value: NonNullable<Value>): Vector["kind"] {
  switch (typeof value) {
    case "boolean":
      return "bool";
    case "bigint":
      return Number.isSafeInteger(Number(value)) ? "int" : "boxed";
    case "number":
      return Number.isNaN(value) ? "boxed" : "float";
    case "string":
      return "string";
    default:
      return value instanceof NodeRef || value instanceof EdgeRef ? value.kind : "boxed";
  }
}

function sharedKind(values: readonly Value[]): Vector["kind"] {
  let shared: Vector["kind"] | undefined;
  for (const value of values) {
    if (value === null) continue;
    const kind = vectorKindOf(value);
    if (kind === "boxed" || kind !== (shared ?? kind)) return "boxed";
    shared = kind;
  }
  return shared ?? "boxed";
}

/** The values as a vector, unboxed if they are all of one kind. Strings stay boxed: coding them costs a hash each. */
export function vectorOf(values: readonly Value[]): Vector {
  const kind = sharedKind(values);
  if (kind === "boxed" || kind === "string") return { kind: "boxed", data: values };
  if (kind === "int" || kind === "float") {
    const data = shortLivedFloats(values.length);
    for (let row = 0; row < data.length; row++) data[row] = values[row] === null ? Number.NaN : Number(values[row]);
    return { kind, data };
  }
  const data = shortLivedInts(values.length);
  for (let row = 0; row < data.length; row++) {
    const value = values[row] as boolean | NodeRef | EdgeRef | null;
    data[row] = value === null ? NONE : typeof value === "boolean" ? Number(value) : value.id;
  }
  return { kind, data };
}

/** The same value in every row. */
export function constantVector(value: Value, size: number): Vector {
  if (typeof value === "string") return { kind: "string", data: shortLivedInts(size), dictionary: [value] };
  const single = vectorOf([value]);
  if (single.kind === "boxed") return { kind: "boxed", data: new Array<Value>(size).fill(value) };
  if (single.data instanceof Float64Array)
    return { ...single, data: shortLivedFloats(size).fill(single.data[0]) } as Vector;
  return { ...single, data: shortLivedInts(size).fill(single.data[0]) } as Vector;
}
