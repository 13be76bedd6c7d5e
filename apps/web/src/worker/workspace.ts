import { type Database, type Diagnostic, open, type QueryOptions } from "@minigql/database";
import { Fault } from "@minigql/diagnostics";
import { type Cells, formatTable, type Table, tableCells } from "@minigql/display/internal";
import type {
  Download,
  GivenFile,
  Outcome,
  Overview,
  Picture,
  Program,
  Requests,
  ResultFormat,
  Snapshot,
  Stage,
  Step,
} from "../protocol.js";
import { clipped } from "./cells.js";
import { NamedFiles } from "./named-files.js";
import { neighbourhood, pictureOfGraph, pictureOfResult, sampleOf } from "./pictures.js";
import { Walkthrough } from "./walkthrough.js";

const MOST_ROWS = 2_000_000;
const LONGEST_PRINTED = 200_000;
const NO_RESULT: Table = { columns: [], rows: [] };

function refuseDatabaseFile({ name, incidental }: GivenFile): void {
  if (incidental || !/\.mgdb$/i.test(name)) return;
  const hint = `run \`minigql ui --db ${name}\``;
  throw new Fault("UnknownFormat", `\`${name}\` is a database file, which only the command opens`, hint);
}

/** The graph, the files and the last result of one page. */
export class Workspace implements Requests {
  private db: Promise<Database> = open();
  private files = new NamedFiles();
  private result: Table & { readonly text?: string } = NO_RESULT;
  private walkthrough?: Walkthrough;
  private running = new AbortController();

  async load(files: readonly GivenFile[]): Promise<readonly Diagnostic[]> {
    files.forEach(refuseDatabaseFile);
    this.files.add(files);
    return (await (await this.db).import(files)).warnings;
  }

  async offer(files: readonly GivenFile[]): Promise<void> {
    this.files.add(files);
  }

  async clear(): Promise<void> {
    this.cancel();
    this.db = open();
    this.files = new NamedFiles();
    this.result = NO_RESULT;
    this.walkthrough = undefined;
  }

  async overview(): Promise<Overview> {
    const { text, ...report } = await (await this.db).schema();
    return { ...report, declarations: text };
  }

  async check(program: Program): Promise<readonly Diagnostic[]> {
    return (await this.db).check(program.text, this.optionsFor(program));
  }

  async explain(program: Program, stage: Stage): Promise<string> {
    return (await this.db).explain(program.text, { ...this.optionsFor(program), stage });
  }

  async run(program: Program): Promise<Outcome> {
    this.result = NO_RESULT;
    const options = { ...this.optionsFor(program), maxRows: MOST_ROWS, keepGraph: true };
    const start = performance.now();
    const { columns, rows, text, warnings } = await (await this.db).query(program.text, options);
    const milliseconds = performance.now() - start;
    this.result = { columns, rows, text, byKey: program.dialect === "opra" };
    if (text === undefined) {
      if (columns.length + rows.length === 0) return { milliseconds, warnings };
      return { milliseconds, warnings, rowCount: rows.length, isUndrawable: sampleOf(this.result).nodes.size === 0 };
    }
    const printed = { start: text.slice(0, LONGEST_PRINTED), omitted: Math.max(0, text.length - LONGEST_PRINTED) };
    return { milliseconds, warnings, printed, isUndrawable: true };
  }

  async rows(start: number, end: number): Promise<Cells> {
    return clipped(tableCells({ ...this.result, rows: this.result.rows.slice(start, end) }));
  }

  async picture(): Promise<Picture> {
    const db = await this.db;
    const among = (ids: readonly number[]): ReturnType<Database["subgraph"]> =>
      db.subgraph(ids, { integers: "bigint" });
    return (await pictureOfResult(this.result, among)) ?? pictureOfGraph(db, among);
  }

  async neighbours(node: number, shown: readonly number[]): Promise<Picture> {
    return neighbourhood(await this.db, node, shown);
  }

  async steps(program: Program): Promise<readonly Step[]> {
    this.walkthrough = undefined;
    this.walkthrough = await Walkthrough.of(program, await this.db);
    return this.walkthrough.steps;
  }

  async snapshot(step: number): Promise<Snapshot> {
    if (!this.walkthrough) throw new Fault("Cancelled", "the graph has been replaced since these steps were listed");
    return this.walkthrough.after(step, this.running.signal);
  }

  async resultFile(format: ResultFormat | "text"): Promise<Blob> {
    return new Blob(format === "text" ? [this.result.text ?? ""] : [...(await formatTable(this.result, format))]);
  }

  async graphFiles(name: string): Promise<{ files: Download[]; warnings: readonly Diagnostic[] }> {
    const { files, warnings } = await (await this.db).serialize(name);
    return { files: files.map(({ name, content }) => ({ name, content: new Blob([content.slice()]) })), warnings };
  }

  async cancel(): Promise<void> {
    this.running.abort();
    this.running = new AbortController();
  }

  private optionsFor(program: Program): QueryOptions {
    const { signal } = this.running;
    return { dialect: program.dialect, integers: "bigint", files: this.files.list(), signal };
  }
}
