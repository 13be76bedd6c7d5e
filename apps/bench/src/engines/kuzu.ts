import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { type ColumnType, columnsOf, fileOf, type Table } from "../data/tables.js";
import type { Engine } from "./engine.js";

/** What is used of Kuzu and of its fork Ladybug, which have one API and one dialect. */
interface Library {
  readonly Database: new (path: string) => object;
  readonly Connection: new (
    database: object,
    threads: number,
  ) => {
    querySync(text: string): unknown;
    prepareSync(text: string): object;
    executeSync(statement: object, params: object): { getAllSync(): object[]; close(): void };
  };
}

const TYPE_NAMES: Readonly<Record<ColumnType, string>> = { int: "INT64", string: "STRING", boolean: "BOOLEAN" };

function loadStatements(folder: string, table: Table): string[] {
  const { name, ends } = table;
  const columns = columnsOf(table);
  const declared = columns.map(([column, type]) => `${column} ${TYPE_NAMES[type]}`);
  const source = `LOAD WITH HEADERS (${declared}, tag STRING) FROM ${JSON.stringify(fileOf(folder, table))} (header = true)`;
  return [
    ends
      ? `CREATE REL TABLE ${name}(${[`FROM ${ends[0]} TO ${ends[1]}`, ...declared.slice(2)]})`
      : `CREATE NODE TABLE ${name}(${declared}, PRIMARY KEY (id))`,
    `COPY ${name} FROM (${source} RETURN ${columns.map(([column]) => column)})`,
  ];
}

export async function connect(entry: string): Promise<Engine> {
  const library: Library = createRequire(entry)(entry);
  const connection = new library.Connection(new library.Database(":memory:"), availableParallelism());
  const prepared = new Map<string, object>();
  return {
    async load(folder, tables) {
      for (const text of tables.flatMap((table) => loadStatements(folder, table))) connection.querySync(text);
    },
    async run({ cypher, kuzu: text = cypher, params = {} }) {
      const statement = prepared.get(text) ?? connection.prepareSync(text);
      prepared.set(text, statement);
      const result = connection.executeSync(statement, params);
      try {
        return result.getAllSync().map(Object.values);
      } finally {
        result.close();
      }
    },
  };
}
