import type { Host, Printed } from "@minigql/dialect/internal";
import { Clock, type Limits, requireRowCount, type Table } from "@minigql/evaluator/internal";
import type { ReadOptions, Source } from "@minigql/formats";
import { Graph, type ResultValue } from "@minigql/graph";
import { reserve } from "@minigql/memory";
import type { QueryOptions } from "../api/options.js";
import type { QueryResult } from "../api/query-result.js";
import type { Engine } from "../engine/engine.js";
import { limitsOf } from "../engine/limits.js";
import { hasDatabaseName } from "../files/databases.js";
import { pathIn } from "../files/disk.js";
import { type Imported, importInto } from "../files/import.js";
import type { InputFile } from "../files/inputs.js";

/** One call of a language: what it may use, and what it has printed. */
export class Call implements Host {
  readonly integers: "number" | "bigint";
  readonly limits?: Limits;
  private text?: string;
  private last?: () => Table<ResultValue>;

  constructor(
    private readonly engine: Engine,
    private readonly options: QueryOptions,
  ) {
    this.integers = options.integers ?? "number";
    this.limits = limitsOf(options);
  }

  get graph(): Graph {
    return this.engine.graph;
  }

  requireWanted(): void {
    const clock = new Clock();
    clock.start(this.limits);
    clock.requireWanted();
  }

  sources(path: string): Promise<Source[]> {
    return this.engine.disk.sourcesBelow(path, this.options);
  }

  load(sources: readonly Source[], bare?: ReadOptions["bare"]): Promise<Imported> {
    const clock = new Clock();
    clock.start(this.limits);
    const files = sources.map((source) => this.located(source));
    return importInto(new Graph(), { files, bare, run: this.engine.runImported, onProgress: () => void clock.check() });
  }

  /** A database file is opened by its path, where other files are read as bytes. */
  private located(source: Source): InputFile {
    if (this.options.files || !hasDatabaseName(source.name)) return source;
    return { ...source, name: pathIn(this.options.fileRoot ?? "", source.name), isOnDisk: true };
  }

  private held(table: Table<ResultValue>): Table<ResultValue> {
    requireRowCount(table.rows.length, this.options.maxRows);
    return table;
  }

  write<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.engine.write(work, this.limits);
  }

  replaceGraph(graph: Graph): Promise<void> {
    return this.write(async () => {
      this.engine.store.graph = graph;
    });
  }

  async offerGraph(graph: Graph): Promise<void> {
    if (this.options.keepGraph) await this.replaceGraph(graph);
  }

  async print(printed: Printed): Promise<void> {
    const { onOutput } = this.options;
    if (!printed.text) {
      const table = this.held(printed.table());
      this.last = () => table;
      await onOutput?.(table);
    } else if (onOutput) {
      for (const text of printed.text()) await onOutput({ text });
    } else {
      this.last = () => this.held(printed.table());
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
