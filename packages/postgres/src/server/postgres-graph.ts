import { Fault } from "@minigql/diagnostics";
import type { Catalog } from "../layout/catalog.js";
import { Snapshot } from "../reading/snapshot.js";
import { addServers } from "../shards/servers.js";
import { Writer } from "../writing/writer.js";
import { Connection } from "./connection.js";
import { asWriter, beginReading, NO_GENERATION } from "./generations.js";

export interface PostgresOptions {
  readonly readOnly?: boolean;
  /** How many milliseconds an import waits for another. The default is 5,000. */
  readonly busyTimeout?: number;
}

const BUSY_TIMEOUT = 5000;

/** The graph in one PostgreSQL database. It takes one call at a time, and connects anew after a lost connection. */
export class PostgresGraph {
  private connection?: Connection;
  private generation = NO_GENERATION;

  constructor(
    private readonly url: string,
    private readonly options: PostgresOptions = {},
  ) {}

  /** As of the last call. The same object comes back until there is an import. */
  get catalog(): Catalog {
    return this.generation.catalog;
  }

  /** Lends the graph as it is now. An import meanwhile does not change it. */
  async read<Result>(work: (snapshot: Snapshot) => Result | Promise<Result>): Promise<Result> {
    const connection = await this.connected();
    try {
      this.generation = await beginReading(connection, this.generation);
      return await work(new Snapshot(connection, this.catalog));
    } finally {
      if (!connection.isLost) await connection.query("ROLLBACK").catch(() => undefined);
    }
  }

  /** Lends the graph as it is, and what builds the next. Unless that is published, the graph stays as it was. */
  change<Result>(work: (earlier: Snapshot, start: () => Promise<Writer>) => Promise<Result>): Promise<Result> {
    return this.alone((connection) =>
      work(new Snapshot(connection, this.catalog), () => Writer.start(connection, this.generation.servers)),
    );
  }

  /** Moves the rows, and those of later imports, to these servers. Without any, they come back here. */
  shard(urls: readonly string[]): Promise<void> {
    return this.alone(async (connection) => {
      const writer = await Writer.start(connection, await addServers(connection, urls));
      await writer.copy(this.catalog);
      await writer.publish(this.catalog);
    });
  }

  /** Stops the call that is running, on the server too. */
  async interrupt(): Promise<void> {
    await this.connection?.abandon();
  }

  async close(): Promise<void> {
    if (this.connection && !this.connection.isLost) await this.connection.close();
  }

  private async connected(): Promise<Connection> {
    if (!this.connection || this.connection.isLost) this.connection = await Connection.open(this.url);
    return this.connection;
  }

  private async alone<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result> {
    const { readOnly, busyTimeout = BUSY_TIMEOUT } = this.options;
    if (readOnly) throw new Fault("ReadOnlyDatabase", "the database is open only for reading");
    const connection = await this.connected();
    return asWriter(connection, busyTimeout, async () => {
      await this.read(() => undefined);
      return work(connection);
    });
  }
}
