import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { type ColumnType, columnsOf, fileOf } from "../data/tables.js";
import type { Engine, Rows } from "./engine.js";

interface Statement {
  bind(params: object): void;
  runAndReadAll(): Promise<{ getRows(): Rows }>;
}

interface Connection {
  run(text: string, params?: object): Promise<unknown>;
  prepare(text: string): Promise<Statement>;
}

/** What is used of DuckDB. */
interface Library {
  readonly DuckDBInstance: { create(path: string, settings: object): Promise<{ connect(): Promise<Connection> }> };
}

const TYPE_NAMES: Readonly<Record<ColumnType, string>> = { int: "BIGINT", string: "VARCHAR", boolean: "BOOLEAN" };

export async function connect(entry: string): Promise<Engine> {
  const library: Library = createRequire(entry)(entry);
  // It neither downloads extensions nor spills to disk.
  const settings = { threads: `${availableParallelism()}`, autoinstall_known_extensions: "false", temp_directory: "" };
  const connection = await (await library.DuckDBInstance.create(":memory:", settings)).connect();
  const prepared = new Map<string, Statement>();
  return {
    async load(folder, tables) {
      for (const table of tables) {
        const columns = columnsOf(table).map(([column, type]) => [column, TYPE_NAMES[type]]);
        const declared = [...columns.map((column) => column.join(" ")), ...(table.ends ? [] : ["PRIMARY KEY (id)"])];
        const layout = `{${columns.map(([column, type]) => `${column}: '${type}'`)}, tag: 'VARCHAR'}`;
        const source = `read_csv($file, header = true, auto_detect = false, columns = ${layout})`;
        await connection.run(`CREATE TABLE ${table.name}(${declared})`);
        await connection.run(`INSERT INTO ${table.name} SELECT * EXCLUDE (tag) FROM ${source}`, {
          file: fileOf(folder, table),
        });
      }
    },
    async run({ sql, params }) {
      const statement = prepared.get(sql) ?? (await connection.prepare(sql));
      prepared.set(sql, statement);
      if (params) statement.bind(params);
      return (await statement.runAndReadAll()).getRows();
    },
  };
}
