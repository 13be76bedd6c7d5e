import type { TemporalKind, TemporalValue } from "../temporal/temporal-value.js";

export class NodeRef {
  readonly kind = "node";
  constructor(readonly id: number) {}
}

export class EdgeRef {
  readonly kind = "edge";
  constructor(readonly id: number) {}
}

/** A walk through a graph, by ids. It has one node more than edges. */
export class PathRef {
  readonly kind = "path";
  constructor(
    readonly nodes: readonly number[],
    readonly edges: readonly number[],
    /** Of a path that was chosen as the cheapest. */
    readonly cost?: bigint | number,
  ) {}
}

export type ListValue = readonly Value[];
export type MapValue = ReadonlyMap<string, Value>;

/** A boxed value. An int is a bigint and a float is a number, so `1` is never taken for `1.0`. */
export type Value =
  null | boolean | bigint | number | string | ListValue | MapValue | TemporalValue | NodeRef | EdgeRef | PathRef;

export type ScalarKind = "bool" | "int" | "float" | "string" | TemporalKind;
export type ValueKind = ScalarKind | "null" | "list" | "map" | "node" | "edge" | "path";

export function isList(value: Value): value is ListValue {
  return Array.isArray(value);
}

export function isMap(value: Value): value is MapValue {
  return value instanceof Map;
}

export function kindOf(value: Value): ValueKind {
  switch (typeof value) {
    case "boolean":
      return "bool";
    case "bigint":
      return "int";
    case "number":
      return "float";
    case "string":
      return "string";
    default:
      if (value === null) return "null";
      if (isList(value)) return "list";
      return isMap(value) ? "map" : value.kind;
  }
}
