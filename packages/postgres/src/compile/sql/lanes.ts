// SQL gives each expression one type, but a value here may be of several. So it has a lane for each.
import type { ScalarKind, Value } from "@minigql/graph";
import type { Column, Table } from "../../layout/catalog.js";
import { sqlTypeOf } from "../../layout/values.js";
import { unsupported } from "../refusal.js";
import type { Field } from "./sources.js";

/**
 * What is known of the values in a lane. An element is its id, and a path is its first node and then its edges.
 * A `distance` is a shortest path, or a list of its elements, of which only the length has been worked out.
 */
export interface Shape {
  readonly kind: ScalarKind | "node" | "edge" | "path" | "list" | "boxed" | "distance";
  /** Absent for a list that holds nothing but nulls. */
  readonly item?: Shape;
  /** Those that an element may be in. */
  readonly tables?: readonly Table[];
  /** Of numbers: none is further from 0. A float without one may be infinite or NaN. */
  readonly bound?: number;
  readonly hasHighCharacters?: boolean;
}

export interface Lane extends Shape {
  readonly sql: string;
  /** It is never null. */
  readonly isPresent?: boolean;
  readonly constant?: Value;
  /** It is a table's column, and so has the collation "C". */
  readonly isStored?: boolean;
  /** Of a list: no item occurs twice. */
  readonly isSet?: boolean;
  /** Of a unique attribute: the id of its node. */
  readonly owner?: string;
  /** Of an element whose row is at hand. */
  readonly read?: (field: Field) => string;
}

/** In each row, at most one lane is not null. Null itself has none. */
export type Lanes = readonly Lane[];

export function typeName({ kind, item }: Shape): string {
  return kind === "list" ? `${item?.kind ?? "null"}[]` : kind;
}

export function sqlType(shape: Shape): string {
  return sqlTypeOf(typeName(shape));
}

export function shapeOf({ kind, item, tables, bound, hasHighCharacters }: Shape): Shape {
  return { kind, item, tables, bound, hasHighCharacters };
}

export function shapeOfColumn({ type, bound, hasHighCharacters }: Column): Shape {
  const scalar = { kind: type.replace("[]", "") as Shape["kind"], bound, hasHighCharacters };
  return type.endsWith("[]") ? { kind: "list", item: type === "null[]" ? undefined : scalar } : scalar;
}

/** What holds of the values of two shapes of one type. */
export function joinShapes(one: Shape, other: Shape): Shape {
  return {
    kind: one.kind,
    item: one.item && other.item ? joinShapes(one.item, other.item) : (one.item ?? other.item),
    tables: one.tables && other.tables && [...new Set([...one.tables, ...other.tables])],
    bound: one.bound === undefined || other.bound === undefined ? undefined : Math.max(one.bound, other.bound),
    hasHighCharacters: one.hasHighCharacters || other.hasHighCharacters,
  };
}

export function isNumeric({ kind }: Shape): boolean {
  return kind === "int" || kind === "float";
}

export function bool(sql: string, isPresent = false): Lanes {
  return [{ kind: "bool", sql, isPresent }];
}

export function firstOf(sqls: readonly string[]): string {
  return sqls.length === 1 ? sqls[0] : `COALESCE(${sqls.join(", ")})`;
}

export function allOf(conditions: readonly string[]): string {
  const open = conditions.filter((condition) => condition !== "true");
  return open.length <= 1 ? (open[0] ?? "true") : `(${open.join(" AND ")})`;
}

export function isThere(lanes: Lanes): string {
  if (lanes.some(({ isPresent }) => isPresent)) return "true";
  return lanes.length === 0 ? "false" : `(${lanes.map(({ sql }) => `${sql} IS NOT NULL`).join(" OR ")})`;
}

/** The SQL where all of these lanes have a value, and elsewhere null. */
export function given(lanes: Lanes, sql: string): string {
  const condition = allOf(lanes.map((lane) => isThere([lane])));
  return condition === "true" ? sql : `CASE WHEN ${condition} THEN ${sql} END`;
}

/** A list of nothing but nulls as a list of these items. */
export function retyped(list: Lane, item: Shape | undefined): Lane {
  if (list.kind !== "list" || list.item || !item) return list;
  return { kind: "list", item, sql: `(${list.sql})::text[]::${sqlType(item)}[]`, isPresent: list.isPresent };
}

/** One value out of several. For each type, `combine` gets the SQL of every alternative. */
export function merged(alternatives: readonly Lanes[], combine: (sqls: string[], shape: Shape) => string): Lanes {
  const item = alternatives.flat().find((lane) => lane.item)?.item;
  const options = alternatives.map((lanes) => lanes.map((lane) => retyped(lane, item)));
  const shapes = new Map<string, Shape>();
  for (const lane of options.flat()) shapes.set(typeName(lane), joinShapes(shapes.get(typeName(lane)) ?? lane, lane));
  return Array.from(shapes, ([name, shape]) => {
    const sqls = options.map((lanes) => {
      const own = lanes.filter((lane) => typeName(lane) === name).map(({ sql }) => sql);
      return own.length === 0 ? `NULL::${sqlType(shape)}` : firstOf(own);
    });
    return { ...shape, sql: combine(sqls, shape) };
  });
}

/** Lanes of which at most one is not null, with those of one type joined. */
export function joined(lanes: Lanes): Lanes {
  return lanes.length <= 1 ? lanes : merged([lanes], ([sql]) => sql);
}

/** An operation that gives null for null, on each combination of its operands' lanes. */
export function across(operands: readonly Lanes[], operate: (...lanes: Lane[]) => Lane | Lanes): Lanes {
  const combinations = operands.reduce<Lane[][]>(
    (chosen, lanes) => chosen.flatMap((some) => lanes.map((lane) => [...some, lane])),
    [[]],
  );
  return joined(combinations.flatMap((lanes) => operate(...lanes)));
}

export function describe(shape: Shape): string {
  if (shape.kind === "distance") return "a shortest path, other than its length,";
  if (shape.kind === "boxed") return "a nested or mixed list";
  return `${shape.kind === "int" || shape.kind === "edge" ? "an" : "a"} ${shape.kind}`;
}

/** The one lane of a value that must have one type, if it is not null itself. */
export function soleLane(lanes: Lanes, role: string, kind?: Shape["kind"]): Lane | undefined {
  if (lanes.length > 1) {
    const hint = "convert the values to one type, as with `toFloat` or `toString`";
    throw unsupported(`${role} that may be ${lanes.map(describe).join(" or ")}`, hint);
  }
  if (kind && lanes.some((lane) => lane.kind !== kind)) throw unsupported(`${role} that is ${describe(lanes[0])}`);
  return lanes.at(0);
}

export function truthOf(lanes: Lanes): string {
  return soleLane(lanes, "a condition", "bool")?.sql ?? "NULL::boolean";
}

/** The same values under other SQL, as they are seen from outside a subquery. */
export function relocated(lane: Lane, move: (sql: string) => string): Lane {
  const { read } = lane;
  return {
    ...shapeOf(lane),
    sql: move(lane.sql),
    isPresent: lane.isPresent,
    isStored: lane.isStored,
    read: read && ((field) => move(read(field))),
  };
}
