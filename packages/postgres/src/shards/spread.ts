import type { Catalog, Element, Table } from "../layout/catalog.js";
import { literal, qualified } from "../layout/names.js";
import { declareColumns, finishTable, listColumns, OWN_COLUMNS } from "../layout/tables.js";
import type { Connection } from "../server/connection.js";
import { partName, runOn } from "./servers.js";

/** A node and the edges that leave it have the same hash, so they share a shard. */
const PARTITION_KEYS: Readonly<Record<Element, string>> = { node: "_id", edge: "_source" };

async function spreadTable(
  connection: Connection,
  { namespace }: Catalog,
  servers: readonly string[],
  table: Table,
  element: Element,
): Promise<void> {
  const [name, whole] = [qualified(namespace, table.name), qualified(namespace, "_whole")];
  const columns = declareColumns(OWN_COLUMNS[element], table.columns);
  const partitions = servers.map((_, part) => qualified(namespace, `_${element}_${table.number}_${part}`));
  await connection.query(`ALTER TABLE ${name} RENAME TO _whole;
    CREATE TABLE ${name} ${columns} PARTITION BY HASH (${PARTITION_KEYS[element]})`);
  for (const [part, server] of servers.entries()) {
    await runOn(connection, server, `CREATE TABLE ${qualified(partName(namespace, part), table.name)} ${columns}`);
    await connection.query(`CREATE FOREIGN TABLE ${partitions[part]} PARTITION OF ${name}
      FOR VALUES WITH (MODULUS ${servers.length}, REMAINDER ${part}) SERVER ${server}
      OPTIONS (schema_name ${literal(partName(namespace, part))}, table_name ${literal(table.name)})`);
  }
  const list = listColumns(OWN_COLUMNS[element], table.columns);
  await connection.query(`INSERT INTO ${name} (${list}) SELECT ${list} FROM ${whole}; DROP TABLE ${whole}`);
  for (const [part, server] of servers.entries())
    for (const sql of finishTable(partName(namespace, part), table, element)) await runOn(connection, server, sql);
  await connection.query(`ANALYZE ${name}`);
}

/** Moves the rows of a generation's tables to hash partitions on the servers. */
export async function spread(connection: Connection, catalog: Catalog, servers: readonly string[]): Promise<void> {
  for (const [part, server] of servers.entries())
    await runOn(connection, server, `CREATE SCHEMA ${partName(catalog.namespace, part)}`);
  for (const element of ["node", "edge"] as const)
    for (const table of catalog.tables[element]) await spreadTable(connection, catalog, servers, table, element);
}
