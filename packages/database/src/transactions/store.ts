import { diagnose, Fault, QueryError, type Span } from "@minigql/diagnostics";
import { Clock, type Limits } from "@minigql/evaluator/internal";
import { Graph } from "@minigql/graph";
import type { DatabaseFile } from "@minigql/storage/internal";
import { isUntouched } from "../files/databases.js";

/** What ends a transaction: the statement `commit` or `rollback`, or the end of some work. */
type Scope = "statements" | "work";

function misplaced(message: string, hint: string, span?: Span): QueryError {
  return new QueryError([diagnose(span ? "runtime" : "input", { code: "InvalidTransaction", message, hint }, span)]);
}

/** Ends a wait for the file when the program that waits is to stop. */
function interruptBy(limits?: Limits): () => void {
  return () => {
    const clock = new Clock();
    clock.start(limits);
    try {
      clock.requireWanted();
      clock.check();
    } catch (error) {
      throw error instanceof Fault ? new QueryError([diagnose("runtime", error)]) : error;
    }
  };
}

/** The graph of a database, its open transaction, and the file that it is kept in, if any. */
export class Store {
  /** `graph` may have been replaced since the transaction began on `base`. */
  private open?: { readonly base: Graph; readonly scope: Scope };

  constructor(
    public graph: Graph = new Graph(),
    readonly file?: DatabaseFile,
  ) {}

  get inTransaction(): boolean {
    return this.open !== undefined;
  }

  /** Takes in what other connections have committed. A transaction keeps to the graph that it began on. */
  async refresh(limits?: Limits): Promise<void> {
    if (this.file && !this.open) this.graph = await this.file.read(interruptBy(limits));
  }

  /** Every change is made in such work, which must itself be all or nothing. It is on disk when this resolves. */
  write<Result>(work: () => Promise<Result>, limits?: Limits): Promise<Result> {
    if (!this.file) return work();
    this.file.requireWritable();
    return this.open ? work() : this.transaction(work, limits);
  }

  /** Commits if the work succeeds, and else rolls back. */
  async transaction<Result>(work: () => Promise<Result>, limits?: Limits): Promise<Result> {
    await this.begin("work", limits);
    try {
      const result = await work();
      await this.commit();
      return result;
    } finally {
      this.rollback();
    }
  }

  /** Carries out one of the three statements. */
  async control(action: "begin" | "commit" | "rollback", span: Span, limits?: Limits): Promise<void> {
    if (this.open?.scope === "work") {
      const hint = "the callback commits by returning, and rolls back by throwing";
      throw misplaced(`\`${action}\` cannot be used inside \`transaction\``, hint, span);
    }
    if (action === "begin") return this.begin("statements", limits, span);
    if (!this.open) throw misplaced(`there is no transaction for \`${action}\` to end`, "start one with `begin`", span);
    try {
      if (action === "commit") await this.commit();
    } finally {
      this.rollback();
    }
  }

  /** Does nothing unless a transaction is open. */
  rollback(): void {
    if (!this.open) return;
    this.graph = this.open.base;
    this.open = undefined;
    this.graph.rollback();
    this.file?.unlock();
  }

  /** It holds the lock meanwhile, and SQLite refuses to write to a file that is gone, so no commit can be lost. */
  async removeUntouchedFile(): Promise<boolean> {
    if (!this.file) return false;
    this.rollback();
    await this.begin("work");
    try {
      if (!isUntouched(this.graph)) return false;
      (await import("#storage")).removeFile(this.file.path);
      return true;
    } finally {
      this.rollback();
    }
  }

  close(): void {
    this.rollback();
    this.file?.close();
    this.graph = new Graph();
  }

  private async begin(scope: Scope, limits?: Limits, span?: Span): Promise<void> {
    if (this.open) throw misplaced("a transaction is already open", "end it with `commit` or `rollback` first", span);
    if (this.file?.isReadOnly) await this.refresh(limits);
    else if (this.file) this.graph = await this.file.lock(interruptBy(limits));
    this.graph.begin();
    this.open = { base: this.graph, scope };
  }

  private async commit(): Promise<void> {
    if (this.file && !this.file.isReadOnly) await this.file.commit(this.graph);
    this.open?.base.commit();
    this.open = undefined;
  }
}
