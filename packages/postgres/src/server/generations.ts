// Each import builds a generation: a schema of new tables. One row says which is the graph, so a change is atomic.
import { Fault } from "@minigql/diagnostics";
import { type Catalog, EMPTY_CATALOG } from "../layout/catalog.js";
import { literal, quoted, uniqueName } from "../layout/names.js";
import { dropShardData, dropUnusedServers } from "../shards/servers.js";
import type { Connection } from "./connection.js";
import { hasState } from "./faults.js";

const FORMAT = 1;
/** The first key of our advisory locks. The second is the number of a generation, or 0 for the one writer. */
const LOCKS = 0x6d67716c;
const UNDEFINED_TABLE = "42P01";
const LOCK_NOT_AVAILABLE = "55P03";

const REGISTRY = `
  CREATE SCHEMA IF NOT EXISTS minigql;
  CREATE TABLE IF NOT EXISTS minigql.generations (
    number integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    namespace text NOT NULL,
    servers text[] NOT NULL,
    is_current boolean NOT NULL DEFAULT false,
    format integer NOT NULL,
    catalog text)`;

export interface Generation {
  readonly catalog: Catalog;
  /** The foreign servers that hold its rows. Without any, they are here. */
  readonly servers: readonly string[];
}

export const NO_GENERATION: Generation = { catalog: EMPTY_CATALOG, servers: [] };

function serversIn(list: string | null): string[] {
  return list ? list.split(",") : [];
}

/** Starts a read-only transaction, in which the current generation is not dropped. A `known` one is not read again. */
export async function beginReading(connection: Connection, known: Generation): Promise<Generation> {
  const current = "FROM minigql.generations WHERE is_current";
  const news = `CASE WHEN namespace <> ${literal(known.catalog.namespace)} THEN catalog END`;
  try {
    const [locked, found] = await connection.query(`BEGIN READ ONLY;
      SELECT number, pg_advisory_xact_lock_shared(${LOCKS}, number) ${current};
      SELECT number, format, array_to_string(servers, ','), ${news} ${current}`);
    if (!locked) return NO_GENERATION;
    if (locked[0] !== found?.[0]) {
      await connection.query("ROLLBACK");
      return await beginReading(connection, known);
    }
    const [, format, servers, catalog] = found;
    if (Number(format) > FORMAT)
      throw new Fault(
        "UnknownVersion",
        `the graph is stored in format ${format}, which is newer than this minigql`,
        "upgrade minigql",
      );
    return catalog === null ? known : { catalog: JSON.parse(catalog), servers: serversIn(servers) };
  } catch (error) {
    if (!hasState(error, UNDEFINED_TABLE)) throw error;
    await connection.query("ROLLBACK; BEGIN READ ONLY");
    return NO_GENERATION;
  }
}

/** Runs work as the only writer. Afterwards, whatever is neither the graph nor being read is dropped. */
export async function asWriter<Result>(
  connection: Connection,
  patience: number,
  work: () => Promise<Result>,
): Promise<Result> {
  const milliseconds = Math.min(Math.max(1, Math.round(patience)), 2 ** 31 - 1);
  try {
    await connection.query(`SET LOCAL lock_timeout = ${milliseconds}; SELECT pg_advisory_lock(${LOCKS}, 0)`);
  } catch (error) {
    if (!hasState(error, LOCK_NOT_AVAILABLE)) throw error;
    const message = `the database is busy: another import has held it for more than ${patience} ms`;
    throw new Fault("DatabaseBusy", message, "try again, or wait longer with `busyTimeout` or `--busy-timeout`");
  }
  try {
    await connection.query(REGISTRY);
    return await work();
  } finally {
    // What cannot be dropped now is tried again by the next writer.
    await dropUnused(connection).catch(() => undefined);
    await connection.query(`SELECT pg_advisory_unlock(${LOCKS}, 0)`).catch(() => undefined);
  }
}

/** Gives the name of an empty schema, which nobody reads yet. */
export async function startGeneration(connection: Connection, servers: readonly string[]): Promise<string> {
  const namespace = uniqueName("minigql");
  const sql = `INSERT INTO minigql.generations (namespace, servers, format) VALUES ($1, $2, ${FORMAT})`;
  await connection.query(sql, [namespace, `{${servers.join(",")}}`]);
  await connection.query(`CREATE SCHEMA ${quoted(namespace)}`);
  return namespace;
}

export async function publish(connection: Connection, catalog: Catalog): Promise<void> {
  const sql =
    "UPDATE minigql.generations SET is_current = namespace = $1, catalog = CASE WHEN namespace = $1 THEN $2 END";
  await connection.query(sql, [catalog.namespace, JSON.stringify(catalog)]);
}

async function dropUnused(connection: Connection): Promise<void> {
  const unused = await connection.query(`ROLLBACK;
    SELECT number, namespace, array_to_string(servers, ',') FROM minigql.generations
    WHERE CASE WHEN NOT is_current AND format <= ${FORMAT} THEN pg_try_advisory_xact_lock(${LOCKS}, number) END`);
  for (const [number, namespace, servers] of unused) {
    await connection.query(`DROP SCHEMA IF EXISTS ${quoted(String(namespace))} CASCADE`);
    if (await dropShardData(connection, String(namespace), serversIn(servers)))
      await connection.query("DELETE FROM minigql.generations WHERE number = $1", [number]);
  }
  await dropUnusedServers(connection, "SELECT unnest(servers) FROM minigql.generations");
}
