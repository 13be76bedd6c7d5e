import type { ScalarKind } from "@minigql/graph";

/** `number` is an int or a float. `any` is known only when the query runs. */
export type PlainKind = ScalarKind | "any" | "null" | "number" | "map" | "path";

/** The static type of an expression. Every type includes null. */
export type Type =
  | { readonly kind: PlainKind }
  | { readonly kind: "list"; readonly element: Type }
  /** `labels`, when known, are the types of which the element has at least one. */
  | { readonly kind: "node" | "edge"; readonly labels?: readonly string[] }
  /** Of an expression that has been reported already. It fits everywhere, so that no further error follows. */
  | { readonly kind: "invalid" };

export const ANY: Type = { kind: "any" };
export const NULL: Type = { kind: "null" };
export const BOOL: Type = { kind: "bool" };
export const INT: Type = { kind: "int" };
export const FLOAT: Type = { kind: "float" };
export const NUMBER: Type = { kind: "number" };
export const STRING: Type = { kind: "string" };
export const MAP: Type = { kind: "map" };
export const NODE: Type = { kind: "node" };
export const EDGE: Type = { kind: "edge" };
export const PATH: Type = { kind: "path" };
export const INVALID: Type = { kind: "invalid" };

export function listOf(element: Type): Type {
  return { kind: "list", element };
}

/** The type of a list's items. */
export function elementOf(type: Type): Type {
  if (type.kind === "list") return type.element;
  return type.kind === "invalid" ? INVALID : ANY;
}

export function isNumeric(type: Type): boolean {
  return type.kind === "int" || type.kind === "float" || type.kind === "number";
}

/** Whether nothing is known that could make an operation wrong. */
export function isUnknown(type: Type): boolean {
  return type.kind === "any" || type.kind === "null" || type.kind === "invalid";
}

/** Whether a value of this type can be of that kind. */
export function mayBe(type: Type, kind: Type["kind"]): boolean {
  if (isUnknown(type) || kind === "any" || type.kind === kind) return true;
  return isNumeric(type) && isNumeric({ kind } as Type) && (type.kind === "number" || kind === "number");
}

/** The narrowest type that holds the values of both. */
export function join(left: Type, right: Type): Type {
  if (left.kind === "invalid" || right.kind === "null") return left;
  if (right.kind === "invalid" || left.kind === "null") return right;
  if (left.kind === "list" && right.kind === "list") return listOf(join(left.element, right.element));
  if (left.kind !== right.kind) return isNumeric(left) && isNumeric(right) ? NUMBER : ANY;
  if (left.kind !== "node" && left.kind !== "edge") return left;
  const others = (right as typeof left).labels;
  return { kind: left.kind, labels: left.labels && others && [...new Set([...left.labels, ...others])] };
}

export function joinAll(types: readonly Type[]): Type {
  return types.reduce(join, NULL);
}

export function printType(type: Type): string {
  if (type.kind === "list") return `[${printType(type.element)}]`;
  return "labels" in type && type.labels ? `${type.kind} ${type.labels.join("|")}` : type.kind;
}
