import type { Diagnostic } from "@minigql/diagnostics";
import type { ResultValue } from "@minigql/graph";
import type { QueryResult } from "./query-result.js";

/** The rows of a query, which runs as they are read. It can be read once, and leaving the loop stops it. */
export interface RowStream extends AsyncIterable<ResultValue[]> {
  /** Runs the query up to its first rows. */
  head(): Promise<{ readonly columns: string[]; readonly warnings: Diagnostic[] }>;
}

type Run = (onRows: (part: QueryResult) => Promise<void>) => Promise<QueryResult>;

const LEFT = Symbol("the reader has left");

/** Stands between a query and its reader, and lets the query run one batch ahead. */
export class RowPipe implements RowStream {
  private readonly waiting: ResultValue[][][] = [];
  private first?: QueryResult;
  private running?: Promise<void>;
  private ending?: { readonly error?: unknown };
  private state: "paced" | "hurried" | "left" = "paced";
  private wakers: (() => void)[] = [];

  constructor(private readonly run: Run) {}

  async head(): Promise<Pick<QueryResult, "columns" | "warnings">> {
    this.start();
    while (!this.first && !this.ending) await this.change();
    if (!this.first) throw this.ending?.error;
    return { columns: this.first.columns, warnings: this.first.warnings };
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<ResultValue[]> {
    this.start();
    try {
      while (this.waiting.length > 0 || !this.ending) {
        const rows = this.waiting.shift();
        if (rows) this.wake();
        else await this.change();
        for (const row of rows ?? []) yield row;
      }
      if ("error" in this.ending) throw this.ending.error;
    } finally {
      this.state = "left";
      this.waiting.length = 0;
      this.wake();
      await this.running;
    }
  }

  /** Lets the query run to its end, as another call waits for the database, perhaps from the reader's own loop. */
  hurry(): void {
    if (this.state === "paced") this.state = "hurried";
    this.wake();
  }

  private start(): void {
    this.running ??= this.produce();
  }

  private async produce(): Promise<void> {
    try {
      this.add(await this.run((part) => this.offer(part)));
      this.ending = {};
    } catch (error) {
      this.ending = error === LEFT ? {} : { error };
    }
    this.wake();
  }

  private async offer(part: QueryResult): Promise<void> {
    this.add(part);
    while (this.state === "paced" && this.waiting.length > 0) await this.change();
    if (this.state === "left") throw LEFT;
  }

  private add(part: QueryResult): void {
    this.first ??= { ...part, rows: [] };
    if (this.state !== "left") this.waiting.push(part.rows);
    this.wake();
  }

  private change(): Promise<void> {
    return new Promise((resolve) => this.wakers.push(resolve));
  }

  private wake(): void {
    for (const waker of this.wakers.splice(0)) waker();
  }
}
