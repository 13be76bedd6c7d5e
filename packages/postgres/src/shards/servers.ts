// The shards as foreign servers. `postgres_fdw` reads and writes their rows, and `dblink` makes their tables.
import { Fault } from "@minigql/diagnostics";
import { literal, quoted, uniqueName } from "../layout/names.js";
import { type Connection, clientFor } from "../server/connection.js";

const PREFIX = "minigql_shard";

const TUNING = {
  async_capable: "true",
  use_remote_estimate: "true",
  fetch_size: "10000",
  batch_size: "1000",
  connect_timeout: "10",
  options: "-c jit=off",
};

function printOptions(options: Readonly<Record<string, unknown>>): string {
  const given = Object.entries(options).filter(([, value]) => value);
  return `OPTIONS (${given.map(([name, value]) => `${quoted(name)} ${literal(String(value))}`).join(", ")})`;
}

/** The schema on a shard that holds its part of a generation. */
export function partName(namespace: string, part: number): string {
  return `${namespace}_${part}`;
}

export async function runOn(connection: Connection, server: string, sql: string): Promise<void> {
  const [[home]] = await connection.query(
    "SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'dblink'",
  );
  await connection.query(`SELECT ${home}.dblink_exec($1, $2)`, [server, sql]);
}

/** Gives the name of a foreign server that the coordinator has reached. */
async function addServer(connection: Connection, url: string): Promise<string> {
  const { host, port, database: dbname, user, password } = clientFor(url);
  const tls = Object.fromEntries(
    [...new URLSearchParams(url.split("?")[1])].filter(([name]) => name.startsWith("ssl")),
  );
  const server = uniqueName(PREFIX);
  await connection.query(`
    CREATE EXTENSION IF NOT EXISTS postgres_fdw;
    CREATE EXTENSION IF NOT EXISTS dblink;
    CREATE SERVER ${server} FOREIGN DATA WRAPPER postgres_fdw ${printOptions({ host, port, dbname, ...tls, ...TUNING })};
    CREATE USER MAPPING FOR CURRENT_USER SERVER ${server} ${printOptions({ user, password })}`);
  await runOn(connection, server, "SET jit = off");
  return server;
}

export async function addServers(connection: Connection, urls: readonly string[]): Promise<string[]> {
  const servers: string[] = [];
  try {
    for (const url of urls) servers.push(await addServer(connection, url));
    return servers;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new Fault(error.code, `cannot use shard ${servers.length + 1}: ${error.message}`, error.hint);
  }
}

/** Tells whether every shard could be reached. */
export async function dropShardData(
  connection: Connection,
  namespace: string,
  servers: readonly string[],
): Promise<boolean> {
  let isDone = true;
  for (const [part, server] of servers.entries()) {
    await runOn(connection, server, `DROP SCHEMA IF EXISTS ${partName(namespace, part)} CASCADE`).catch(() => {
      isDone = false;
    });
  }
  return isDone;
}

/** `used` is the SQL for the names of those to keep. */
export async function dropUnusedServers(connection: Connection, used: string): Promise<void> {
  const sql = `SELECT srvname FROM pg_foreign_server WHERE srvname ~ '^${PREFIX}_[0-9a-f]{12}$' AND srvname NOT IN (${used})`;
  for (const [server] of await connection.query(sql)) await connection.query(`DROP SERVER ${server} CASCADE`);
}
