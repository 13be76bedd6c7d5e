import { finished } from "node:stream/promises";
import { Fault } from "@minigql/diagnostics";
import pg from "pg";
import copyStreams from "pg-copy-streams";
import { cannotConnect, faultOf, leavesSession } from "./faults.js";

/** Every value comes as its text. */
export type Row = readonly (string | null)[];

const CONNECT_MILLISECONDS = 10_000;
const FIRST_FETCH = 100;
const MOST_FETCHED = 10_000;
const OLDEST_VERSION = 140_000;

const SETTINGS: Readonly<Record<string, string>> = {
  datestyle: "ISO",
  extra_float_digits: "3",
  standard_conforming_strings: "on",
  // Compiling takes longer than most queries.
  jit: "off",
  // A cursor is read to its end, unless the query itself has a limit.
  cursor_tuple_fraction: "1",
  // The joins of a pattern are written in no useful order.
  join_collapse_limit: "12",
  from_collapse_limit: "12",
  enable_partitionwise_join: "on",
  enable_partitionwise_aggregate: "on",
  default_transaction_isolation: "'read committed'",
};

/** The driver's own errors about a URL may quote it. */
export function clientFor(url: string): pg.Client {
  try {
    return new pg.Client({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_MILLISECONDS,
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_MILLISECONDS,
      fallback_application_name: "minigql",
      types: { getTypeParser: () => (text: string) => text },
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) throw cannotConnect(error);
    const hint = "write postgres://USER@HOST:PORT/DATABASE, with `%` codes for special characters";
    throw new Fault("InvalidArgument", "the URL of the PostgreSQL server is not valid", hint);
  }
}

/** One session. It keeps the process alive only while it waits for the server. */
export class Connection {
  isLost = false;
  private processId = "";

  private constructor(
    private readonly url: string,
    private readonly client: pg.Client & { ref(): void; unref(): void },
  ) {
    const lose = (): void => {
      this.isLost = true;
    };
    client.on("error", lose).on("end", lose);
  }

  static async open(url: string): Promise<Connection> {
    const connection = new Connection(url, clientFor(url) as Connection["client"]);
    try {
      await connection.client.connect().catch((error: unknown) => Promise.reject(cannotConnect(error)));
      await connection.prepare();
      return connection;
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  /** Without values, the text may hold several statements, and the rows are those of all. */
  async query(text: string, values?: readonly (string | null)[]): Promise<Row[]> {
    const result = await this.waitFor(this.client.query({ text, values: values && [...values], rowMode: "array" }));
    return [result].flat().flatMap(({ rows }) => rows);
  }

  /** Gives the rows some at a time. It needs an open transaction, whose end closes the cursor. */
  async *cursor(text: string, values: readonly string[] = []): AsyncGenerator<Row[]> {
    await this.query(`DECLARE answer NO SCROLL CURSOR FOR ${text}`, values);
    for (let size = FIRST_FETCH; ; ) {
      const rows = await this.query(`FETCH ${size} FROM answer`);
      if (rows.length > 0) yield rows;
      if (rows.length < size) return;
      size = nextFetch(rows);
    }
  }

  /** `lines` are in COPY's text format. */
  async copy(target: string, lines: string): Promise<void> {
    await this.waitFor(finished(this.client.query(copyStreams.from(`COPY ${target} FROM STDIN`)).end(lines)));
  }

  /** Stops what the server is doing for this session, and ends it. */
  async abandon(): Promise<void> {
    if (this.isLost) return;
    this.isLost = true;
    const other = await Connection.open(this.url).catch(() => undefined);
    await other?.query("SELECT pg_cancel_backend($1)", [this.processId]).catch(() => undefined);
    await Promise.all([other?.close(), this.close()]);
  }

  async close(): Promise<void> {
    this.isLost = true;
    this.client.ref();
    await this.client.end();
  }

  private async prepare(): Promise<void> {
    const facts = "pg_backend_pid(), current_setting('server_version_num'), current_setting('server_encoding')";
    const [[processId, version, encoding]] = await this.query(`SELECT ${facts}`);
    if (Number(version) < OLDEST_VERSION || encoding?.toLowerCase() !== "utf8")
      throw cannotConnect({ message: "minigql needs version 14 or later, and a database in the encoding UTF8" });
    this.processId = String(processId);
    await this.query(
      Object.entries(SETTINGS)
        .map(([name, value]) => `SET ${name} = ${value}`)
        .join("; "),
    );
    // It ends the query of a client that was killed. Not every system has it.
    await this.query("SET client_connection_check_interval = 1000").catch(() => undefined);
  }

  private async waitFor<Result>(work: Promise<Result>): Promise<Result> {
    this.client.ref();
    try {
      return await work;
    } catch (error) {
      if (!leavesSession(error)) await this.close();
      throw faultOf(error);
    } finally {
      if (!this.isLost) this.client.unref();
    }
  }
}

/** About a megabyte of rows like these. */
function nextFetch(rows: readonly Row[]): number {
  const characters = rows.reduce((sum, row) => row.reduce((length, cell) => length + 16 + (cell?.length ?? 0), sum), 0);
  return Math.min(MOST_FETCHED, Math.ceil((rows.length * 2 ** 20) / (characters + 1)));
}
