import { diagnose, Fault, QueryError } from "@minigql/diagnostics";
import type { Graph } from "@minigql/graph";
import { catchUp, type Replica, writeChanges, writeWhole } from "./chain.js";
import { explained, readOnly } from "./faults.js";
import { BlockStore } from "./sqlite/block-store.js";
import type { Interrupt } from "./sqlite/patience.js";

export interface FileOptions {
  /** The file must exist, and cannot be locked for writing. */
  readonly readOnly?: boolean;
  /** How many milliseconds to wait for another connection. The default is 5,000. */
  readonly busyTimeout?: number;
}

const BUSY_TIMEOUT = 5000;

/** A graph in memory that follows a file. Its calls must not overlap. A failure rejects with a `QueryError`. */
export class DatabaseFile {
  private replica?: Replica;

  private constructor(
    readonly path: string,
    readonly isReadOnly: boolean,
    private readonly store: BlockStore,
  ) {}

  /** Makes the file if it is missing. The graph is read by the first `read` or `lock`. */
  static async open(path: string, options: FileOptions = {}): Promise<DatabaseFile> {
    const { readOnly = false, busyTimeout = BUSY_TIMEOUT } = options;
    const file = new DatabaseFile(path, readOnly, new BlockStore(path, busyTimeout));
    try {
      await file.guarded(() => file.store.open(readOnly));
      return file;
    } catch (error) {
      file.close();
      throw error;
    }
  }

  /** The graph with every commit so far. It is the same object as before, unless the file has been written anew. */
  read(interrupt?: Interrupt): Promise<Graph> {
    return this.guarded(() => this.store.reading(() => this.catchUp(), interrupt));
  }

  /** Like `read`, and keeps other writers out until `commit` or `unlock`. */
  lock(interrupt?: Interrupt): Promise<Graph> {
    return this.guarded(async () => {
      this.requireWritable();
      await this.store.lock(interrupt);
      return this.catchUp();
    });
  }

  /**
   * Of the graph that `lock` gave, stores what its open transaction has changed. Any other graph takes that one's
   * place. The lock is given up either way, and after a failure the file is as it was.
   */
  commit(graph: Graph): Promise<void> {
    return this.guarded(async () => {
      const { store, replica } = this;
      const written = replica?.graph === graph ? writeChanges(store, replica) : writeWhole(store, graph);
      await store.commit();
      this.replica = written;
    });
  }

  /** Stores the graph in place of the file's, which it does not read. */
  overwrite(graph: Graph): Promise<void> {
    return this.guarded(async () => {
      await this.store.lock();
      this.store.identify();
      writeWhole(this.store, graph);
      await this.store.commit();
    });
  }

  requireWritable(): void {
    if (this.isReadOnly) throw this.placed(readOnly());
  }

  unlock(): void {
    this.store.unlock();
  }

  close(): void {
    this.replica = undefined;
    this.store.close();
  }

  private catchUp(): Graph {
    const known = this.replica;
    // A failure may leave the graph with a part of a commit, so the next call starts afresh.
    this.replica = undefined;
    this.replica = catchUp(this.store, known);
    return this.replica.graph;
  }

  private async guarded<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      this.store.unlock();
      const fault = explained(error);
      throw fault instanceof Fault ? this.placed(fault) : fault;
    }
  }

  private placed(fault: Fault): QueryError {
    return new QueryError([{ ...diagnose("input", fault), file: this.path }]);
  }
}
