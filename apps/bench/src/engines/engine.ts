import type { Table } from "../data/tables.js";
import type { Query } from "../suites/query.js";

export type Rows = unknown[][];

/** A database in memory. */
export interface Engine {
  load(folder: string, tables: readonly Table[]): Promise<unknown>;
  run(query: Query): Promise<Rows>;
}

/** What each engine's module exports. `entry` is the file of the engine's own library. */
export interface Driver {
  connect(entry: string): Promise<Engine>;
}

/** An engine that is ready to be started. */
export interface Contender {
  readonly name: string;
  /** The URL of a `Driver`. */
  readonly driver: string;
  readonly entry: string;
}
