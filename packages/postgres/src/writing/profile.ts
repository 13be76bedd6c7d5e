// What the compiler needs to know of the values in a draft's tables.
import type { IndexDefinition } from "@minigql/graph/internal";
import type { Catalog, Column, EdgeTable, Element, Table } from "../layout/catalog.js";
import { quoted } from "../layout/names.js";
import { total } from "../layout/schema.js";
import { HIGH_CHARACTERS } from "../layout/values.js";
import type { Draft, DraftTable } from "./draft.js";
import type { SheetColumn } from "./sheet.js";

/** An index takes no entry of more than about 2,700 bytes. */
const LONGEST_INDEXED = 2000;

interface Group {
  readonly source: number;
  readonly target: number;
  readonly count: number;
  readonly counts: readonly number[];
  /** By column: how far its numbers are from 0 at most, or 1 if a string has a high character. */
  readonly peaks: readonly number[];
}

function peakOf({ name, type }: SheetColumn): string {
  if (type.startsWith("string")) return `(${quoted(name)}::text ~ '${HIGH_CHARACTERS}')::integer`;
  if (type === "int" || type === "float") return `abs(${quoted(name)}::float8)`;
  return /^(?:int|float)/.test(type) ? `(SELECT max(abs(_item::float8)) FROM unnest(${quoted(name)}) _item)` : "0";
}

async function groupsOf({ connection }: Draft, { sheet }: DraftTable, element: Element): Promise<Group[]> {
  const list = (items: string[]): string => `array_to_string(ARRAY[${items.join(", ")}]::float8[], ' ')`;
  const counts = list(sheet.columns.map(({ name }) => `count(${quoted(name)})`));
  const peaks = list(sheet.columns.map((column) => `COALESCE(max(${peakOf(column)}), 0)`));
  const ends = element === "edge" ? "_source_table, _target_table" : "0, 0";
  const sql = `SELECT ${ends}, count(*), ${counts}, ${peaks} FROM ${sheet.name} GROUP BY 1, 2 ORDER BY min(_id)`;
  const numbers = (text: string | null): number[] => (text ? text.split(" ").map(Number) : []);
  return (await connection.query(sql)).map((row) => {
    const [source, target, count] = row.map(Number);
    return { source, target, count, counts: numbers(row[3]), peaks: numbers(row[4]) };
  });
}

function columnIn(groups: readonly Group[], column: SheetColumn, at: number): Column {
  const count = groups.reduce((sum, { counts }) => sum + counts[at], 0);
  const peak = groups.reduce((most, { peaks }) => Math.max(most, peaks[at]), 0);
  if (column.type.startsWith("string")) return { ...column, count, hasHighCharacters: peak > 0 };
  return { ...column, count, bound: /^(?:int|float)/.test(column.type) && Number.isFinite(peak) ? peak : undefined };
}

/** An attribute that tells the nodes of a table apart is how queries find them, so it is indexed unasked. */
async function withIndex(
  draft: Draft,
  { sheet }: DraftTable,
  column: Column,
  mayBeKey: boolean,
  isWanted: boolean,
): Promise<Column> {
  if (!isWanted && !(mayBeKey && (column.type === "int" || column.type === "string"))) return column;
  const name = quoted(column.name);
  const facts = `count(DISTINCT ${name}) = count(*), max(octet_length(${name}::text)) <= ${LONGEST_INDEXED}`;
  const [[distinct, short]] = await draft.connection.query(`SELECT ${facts} FROM ${sheet.name}`);
  return { ...column, isUnique: distinct === "t", isIndexed: short === "t" && (isWanted || distinct === "t") };
}

async function tableOf(
  draft: Draft,
  table: DraftTable,
  element: Element,
  groups: readonly Group[],
  indexes: readonly IndexDefinition[],
): Promise<Table> {
  const { number, name, labels, sheet } = table;
  const count = total(groups);
  const wanted = indexes.flatMap((index) =>
    index.element === element && labels.includes(index.label) ? index.attributes : [],
  );
  const columns: Column[] = [];
  for (const column of sheet.columns.map((plain, at) => columnIn(groups, plain, at))) {
    const mayBeKey = element === "node" && column.count === count;
    columns.push(await withIndex(draft, table, column, mayBeKey, wanted.includes(column.attribute)));
  }
  return { number, name, labels, count, columns };
}

export async function profile(draft: Draft, indexes: readonly IndexDefinition[]): Promise<Catalog["tables"]> {
  const node: Table[] = [];
  const edge: EdgeTable[] = [];
  for (const table of draft.tables.node)
    node.push(await tableOf(draft, table, "node", await groupsOf(draft, table, "node"), indexes));
  for (const table of draft.tables.edge) {
    const groups = await groupsOf(draft, table, "edge");
    const parallel = `SELECT 1 FROM ${table.sheet.name} GROUP BY _source, _target HAVING count(*) > 1 LIMIT 1`;
    edge.push({
      ...(await tableOf(draft, table, "edge", groups, indexes)),
      links: groups.map(({ peaks: _, ...link }) => link),
      hasParallelEdges: (await draft.connection.query(parallel)).length > 0,
    });
  }
  return { node, edge };
}
