// The SQL that makes the tables of a graph and their indexes.
import type { Column, Element, Table } from "./catalog.js";
import { qualified, quoted } from "./names.js";
import { sqlTypeOf } from "./values.js";

/** By name, their SQL types. */
export type OwnColumns = Readonly<Record<string, string>>;

/** The columns that come before the attributes. */
export const OWN_COLUMNS: Readonly<Record<Element, OwnColumns>> = {
  node: { _id: "bigint", _key: "text" },
  edge: {
    _id: "bigint",
    _source: "bigint",
    _target: "bigint",
    _source_table: "integer",
    _target_table: "integer",
    _undirected: "boolean",
  },
};

type Attributes = readonly Pick<Column, "name" | "type">[];

function declaration(name: string, sqlType: string): string {
  return `${quoted(name)} ${sqlType}${sqlType.startsWith("text") ? ' COLLATE "C"' : ""}`;
}

export function declareColumn({ name, type }: Attributes[number]): string {
  return declaration(name, sqlTypeOf(type));
}

export function declareColumns(own: OwnColumns, columns: Attributes = []): string {
  const first = Object.entries(own).map(([name, sqlType]) => declaration(name, sqlType));
  return `(${[...first, ...columns.map(declareColumn)].join(", ")})`;
}

export function listColumns(own: OwnColumns, columns: Attributes): string {
  return [...Object.keys(own), ...columns.map(({ name }) => quoted(name))].join(", ");
}

/** The statements that make a filled table ready for queries. Each must run by itself. */
export function finishTable(namespace: string, table: Table, element: Element): string[] {
  const name = qualified(namespace, table.name);
  const ends = element === "edge" ? ["_source, _target", "_target, _source"] : [];
  const attributes = table.columns.flatMap((column) => (column.isIndexed ? quoted(column.name) : []));
  return [
    `CREATE UNIQUE INDEX ON ${name} (_id)`,
    ...[...ends, ...attributes].map((columns) => `CREATE INDEX ON ${name} (${columns})`),
    // It also lets an index answer alone.
    `VACUUM (ANALYZE) ${name}`,
  ];
}
