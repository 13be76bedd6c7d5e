import type { ScalarKind } from "@minigql/graph";

/** `number` is an int or a float. `any` is known only when the query runs. `never` is what an empty list holds. */
export type PlainKind = ScalarKind | "any" | "null" | "number" | "never";

export type End = "source" | "target";

/** @internal */
export interface Join {
  readonly source: string;
  readonly target: string;
  /** The edge is sure to join this pair, whichever others it joins too. */
  readonly isSure?: boolean;
}

export interface ElementShape {
  readonly kind: "node" | "edge";
  /** When known, the types of which the element has at least one. */
  readonly labels?: readonly string[];
  /** @internal Where more is known of a node: it has at least one label of each group. */
  readonly groups?: readonly (readonly string[])[];
  /** @internal An edge has at least one of these. */
  readonly joins?: readonly Join[];
  /** @internal The labels that it could have before a condition ruled some out. */
  readonly narrowedFrom?: readonly string[];
}

/** A type, apart from whether it includes null. */
export type Shape =
  | { readonly kind: PlainKind }
  | { readonly kind: "list"; readonly element: Type }
  /** It has exactly the `fields`, or any keys with `values` of one type, or nothing is known. */
  | { readonly kind: "map"; readonly fields?: ReadonlyMap<string, Type>; readonly values?: Type }
  | ElementShape
  /** Only a cheapest path has a `cost`. */
  | { readonly kind: "path"; readonly node: Type; readonly edge: Type; readonly cost?: Type }
  /** Of an expression that has been reported already. It fits everywhere, so that no further error follows. */
  | { readonly kind: "invalid" };

/** The static type of an expression. Only `any`, `null` and a nullable type include null. */
export type Type = Shape & { readonly nullable?: boolean };

export const ANY: Type = { kind: "any" };
export const NULL: Type = { kind: "null" };
export const NEVER: Type = { kind: "never" };
export const BOOL: Type = { kind: "bool" };
export const INT: Type = { kind: "int" };
export const FLOAT: Type = { kind: "float" };
export const NUMBER: Type = { kind: "number" };
export const STRING: Type = { kind: "string" };
export const MAP: Type = { kind: "map" };
export const NODE: Type = { kind: "node" };
export const EDGE: Type = { kind: "edge" };
export const PATH: Type = { kind: "path", node: NODE, edge: EDGE, cost: ANY };
export const INVALID: Type = { kind: "invalid" };

export function listOf(element: Type): Type {
  return { kind: "list", element };
}

/** The type of all values of that kind. */
export function typeOfKind(kind: Type["kind"]): Type {
  return kind === "list" ? listOf(ANY) : kind === "path" ? PATH : ({ kind } as Type);
}

/** The type of a list's items. */
export function elementOf(type: Type): Type {
  if (type.kind === "list") return type.element;
  if (type.kind === "null" || type.kind === "never") return NEVER;
  return type.kind === "invalid" ? INVALID : ANY;
}

export function labelsOf(type: Type): readonly string[] | undefined {
  return "labels" in type ? type.labels : undefined;
}

/** The type of the node at one end of an edge. */
export function endOf(edge: Type, end: End): Type {
  return "joins" in edge && edge.joins
    ? { kind: "node", labels: [...new Set(edge.joins.map((pair) => pair[end]))] }
    : NODE;
}

export function isNumeric(type: Type): boolean {
  return type.kind === "int" || type.kind === "float" || type.kind === "number";
}

/** Whether nothing is known that could make an operation wrong. */
export function isUnknown(type: Type): boolean {
  return type.kind === "any" || type.kind === "null" || type.kind === "never" || type.kind === "invalid";
}

/** Whether a value of this type can be of that kind. */
export function mayBe(type: Type, kind: Type["kind"]): boolean {
  if (isUnknown(type) || kind === "any" || type.kind === kind) return true;
  return isNumeric(type) && isNumeric({ kind } as Type) && (type.kind === "number" || kind === "number");
}

export function isNullable(type: Type): boolean {
  return type.nullable === true || type.kind === "any" || type.kind === "null";
}

export function orNull(type: Type): Type {
  if (type.kind === "never") return NULL;
  return isNullable(type) || type.kind === "invalid" ? type : { ...type, nullable: true };
}

export function withoutNull(type: Type): Type {
  if (type.kind === "null") return NEVER;
  if (!type.nullable) return type;
  const { nullable: _, ...shape } = type;
  return shape;
}

/** The type of a result that is null when one of the operands is. */
export function nullableWith(type: Type, operands: readonly Type[]): Type {
  return operands.some(isNullable) ? orNull(type) : type;
}

export function printType(type: Type): string {
  return printShape(type) + (type.nullable ? "?" : "");
}

function printShape(type: Type): string {
  if (type.kind === "list") return `[${type.element.kind === "never" ? "" : printType(type.element)}]`;
  if (type.kind === "map" && type.fields)
    return `{${Array.from(type.fields, ([key, field]) => `${key} ${printType(field)}`).join(", ")}}`;
  const labels = labelsOf(type);
  return labels ? `${type.kind} ${labels.join("|")}` : type.kind;
}
