import type { Host, Printed } from "@minigql/dialect";
import { Clock, type Deadline, type Table } from "@minigql/evaluator";
import type { Source } from "@minigql/formats";
import type { Graph, ResultValue } from "@minigql/graph";
import { reserve } from "@minigql/memory";
import type { Engine, QueryResult } from "../engine.js";
import { limitsOf } from "../limits.js";
import type { QueryOptions } from "../options.js";

/** One call of a language: what it may use, and what it has printed. */
export class Call implements Host {
  readonly integers: "number" | "bigint";
  readonly deadline?: Deadline;
  private text?: string;
  private last?: () => Table<ResultValue>;

  constructor(
    private readonly engine: Engine,
    private readonly options: QueryOptions,
  ) {
    this.integers = options.integers ?? "number";
    this.deadline = limitsOf(options);
  }

  get graph(): Graph {
    return this.engine.graph;
  }

  requireWanted(): void {
    const clock = new Clock();
    clock.start(this.deadline);
    clock.requireWanted();
  }

  sources(path: string): Promise<Source[]> {
    return this.engine.disk.sourcesBelow(path, this.options);
  }

  write<Result>(work: () => Promise<Result>): Promise<Result> {
    return work();
  }

  async replaceGraph(graph: Graph): Promise<void> {
    this.engine.graph = graph;
  }

  async offerGraph(graph: Graph): Promise<void> {
    if (this.options.keepGraph) await this.replaceGraph(graph);
  }

  async print(printed: Printed): Promise<void> {
    const { onOutput } = this.options;
    if (!printed.text) {
      const table = printed.table();
      this.last = () => table;
      await onOutput?.(table);
    } else if (onOutput) {
      for (const text of printed.text()) await onOutput({ text });
    } else {
      this.last = () => printed.table();
      this.text ??= "";
      for (const text of printed.text()) {
        reserve(this.text.length + text.length);
        this.text += text;
      }
    }
  }

  result(): Omit<QueryResult, "warnings"> {
    const { columns, rows } = this.last?.() ?? { columns: [], rows: [] };
    return { columns, rows, ...(this.text !== undefined && { text: this.text }) };
  }
}
