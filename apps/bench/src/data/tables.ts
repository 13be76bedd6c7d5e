import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export type ColumnType = "int" | "string" | "boolean";
export type Row = readonly (string | number | boolean)[];

/** One CSV file. A node's first column is its `id`, and an edge's first two are `src` and `dst`. */
export interface Table {
  /** The label. */
  readonly name: string;
  readonly ends?: readonly [source: string, target: string];
  readonly attributes: Readonly<Record<string, ColumnType>>;
}

/** Nodes come before the edges between them. */
export const TABLES = [
  { name: "Person", attributes: { name: "string", age: "int", gender: "string", married: "boolean" } },
  { name: "City", attributes: { name: "string", population: "int" } },
  { name: "Country", attributes: { name: "string" } },
  { name: "Interest", attributes: { name: "string" } },
  { name: "Follows", ends: ["Person", "Person"], attributes: { since: "int" } },
  { name: "LivesIn", ends: ["Person", "City"], attributes: {} },
  { name: "CityIn", ends: ["City", "Country"], attributes: {} },
  { name: "HasInterest", ends: ["Person", "Interest"], attributes: {} },
] as const satisfies readonly Table[];

export type TableName = (typeof TABLES)[number]["name"];

const CHARACTERS_PER_WRITE = 1 << 16;

/** All but the last, which holds the label. */
export function columnsOf({ ends, attributes }: Table): [name: string, type: ColumnType][] {
  return Object.entries<ColumnType>({ ...(ends ? { src: "int", dst: "int" } : { id: "int" }), ...attributes });
}

export function fileOf(folder: string, { name }: Table): string {
  return join(folder, `${name}.csv`);
}

function headerOf({ name, ends, attributes }: Table): string[] {
  const typed = Object.entries(attributes).map(([column, type]) => (type === "string" ? column : `${column}:${type}`));
  return ends
    ? [`:START_ID(${ends[0]})`, `:END_ID(${ends[1]})`, ...typed, ":TYPE"]
    : [`id:ID(${name})`, ...typed, ":LABEL"];
}

/** No value may need quotes. */
export function writeTable(folder: string, table: Table, rows: Iterable<Row>): void {
  const file = openSync(fileOf(folder, table), "w");
  try {
    let pending = `${headerOf(table)}\n`;
    for (const row of rows) {
      pending += `${row},${table.name}\n`;
      if (pending.length < CHARACTERS_PER_WRITE) continue;
      writeFileSync(file, pending);
      pending = "";
    }
    writeFileSync(file, pending);
  } finally {
    closeSync(file);
  }
}
