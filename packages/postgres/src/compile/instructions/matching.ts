import type { Connection, Variable } from "@minigql/typechecker/internal";
import type { EdgeTable, Table } from "../../layout/catalog.js";
import { type Lane, soleLane } from "../sql/lanes.js";
import type { Select } from "../sql/select.js";
import {
  type Arm,
  armsOf,
  FAR,
  FAR_TABLE,
  type Field,
  ID,
  IS_REVERSED,
  isAmong,
  NEAR,
  NEAR_TABLE,
  Source,
  TABLE,
} from "../sql/sources.js";
import { tablesWith } from "../terms/elements.js";

interface EdgeMatch extends Connection {
  readonly edge?: Variable;
  readonly use: "tested" | "enumerated" | "given";
}

export function matchNode(node: Variable, labels: Connection["labels"], select: Select): undefined {
  select.pending.set(node.slot, tablesWith(select.compilation.catalog.tables.node, labels));
  select.multiply();
}

export function boundElement(variable: Variable, kind: "node" | "edge", select: Select): Lane {
  const lane = soleLane(select.lookup(variable), `the ${kind} of a pattern`, kind);
  return lane ?? { kind, tables: [], sql: "NULL::bigint" };
}

/** The numbers of the tables at the near and the far end of an arm's edges. */
function endsOf({ table, isReversed }: Arm): [near: number, far: number][] {
  return (table as EdgeTable).links.map(({ source, target }) => (isReversed ? [target, source] : [source, target]));
}

/** A node that an edge has led to. Its table is joined only if an attribute is read. */
function reached(id: string, tableNumber: string, tables: readonly Table[], select: Select): Lane {
  const source = new Source(select.compilation, armsOf(tables));
  const link = `${source.read(ID)} = ${id}`;
  let isRead = false;
  select.join(() => (isRead ? source.print() : undefined));
  select.where(() => (isRead ? link : undefined));
  const read = (field: Field): string => {
    if (field === TABLE) return tableNumber;
    isRead = true;
    return source.read(field);
  };
  return { kind: "node", tables, sql: id, isPresent: true, read };
}

function attach(node: Variable, id: string, tableNumber: () => string, possible: Set<number>, select: Select): void {
  const wanted = select.pending.get(node.slot);
  if (!wanted) {
    select.where(`${id} = ${boundElement(node, "node", select).sql}`);
    select.scanned.delete(node.slot);
    return;
  }
  const tables = wanted.filter(({ number }) => possible.has(number));
  if (tables.length < possible.size) select.where(isAmong(tableNumber(), tables));
  select.bind(node, [reached(id, possible.size === 1 ? String([...possible][0]) : tableNumber(), tables, select)]);
}

/** A loop is the same edge in both directions. */
function isNoSecondLoop({ read }: Source): string {
  return `NOT (${read(IS_REVERSED)} AND ${read(NEAR)} = ${read(FAR)})`;
}

/** Of several edges between two nodes, only the first is a row. */
function isFirstOfParallel(edges: Source, arms: readonly Arm[], select: Select): string {
  const others = new Source(select.compilation, arms);
  const sameEnds = [NEAR, FAR].map((end) => `${others.read(end)} = ${edges.read(end)}`).join(" AND ");
  const isEarlier = `${others.read(ID)} < ${edges.read(ID)}`;
  return `NOT EXISTS (SELECT FROM ${others.print()} WHERE ${sameEnds} AND ${isEarlier})`;
}

export function matchEdge({ start, end, direction, labels, edge, use }: EdgeMatch, select: Select): undefined {
  const { compilation } = select;
  const [nears, fars] = [start, end].map((node) => {
    const tables = select.pending.get(node.slot) ?? boundElement(node, "node", select).tables ?? [];
    return new Set(tables.map(({ number }) => number));
  });
  const given = edge && use === "given" ? boundElement(edge, "edge", select) : undefined;
  const ways = direction === "either" ? [false, true] : [direction === "left"];
  const arms = tablesWith(compilation.catalog.tables.edge, labels)
    .flatMap((table) => ways.map((isReversed) => ({ table, isReversed })))
    .filter((arm) => endsOf(arm).some(([near, far]) => nears.has(near) && fars.has(far)));

  const edges = new Source(compilation, arms);
  select.join(() => edges.print());
  select.multiply();
  if (direction === "either") select.where(isNoSecondLoop(edges));
  if (given) select.where(`${edges.read(ID)} = ${given.sql}`);
  else if (edge) select.bind(edge, () => [edges.element("edge")]);
  if (use === "tested" && (arms.length > 1 || arms[0]?.table.hasParallelEdges))
    select.where(isFirstOfParallel(edges, arms, select));

  const ends = arms.flatMap(endsOf);
  attach(start, edges.read(NEAR), () => edges.read(NEAR_TABLE), new Set(ends.map(([near]) => near)), select);
  attach(end, edges.read(FAR), () => edges.read(FAR_TABLE), new Set(ends.map(([, far]) => far)), select);
}
