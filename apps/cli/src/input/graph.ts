import { dirname, resolve } from "node:path";
import { type Database, type Diagnostic, dialectOf, open, QueryError } from "@minigql/database";
import { declarationsIn, hasDatabaseName, isServerUrl } from "@minigql/database/internal";
import { diagnosticsOf } from "@minigql/diagnostics/internal";
import type { Flags } from "../arguments/parse.js";
import { queryOptions } from "../arguments/query-options.js";
import type { Invocation } from "../commands/command.js";
import { UsageFault } from "../faults.js";
import { ProgressBar } from "../output/progress-bar.js";
import { type Access, dropTransaction, isMissingFile, openDatabase, takeBack } from "./database.js";
import { entryAt, requireEntry } from "./files.js";
import { graphPaths, mayFollowGraphLines } from "./graph-lines.js";
import type { Program } from "./program.js";

/** What is the same for programs that load the graphs alike. It is empty if there is nothing to declare. */
export function declarationsOf({ text, path }: Program, { flags }: Invocation): string {
  const { dialect = "minigql" } = queryOptions(flags, { text, path });
  return dialect === "minigql" ? (declarationsIn(text) ?? text) : "";
}

/** A name such as `x.csv` may stand for the several files that were saved under it. */
async function requireGraph(path: string): Promise<void> {
  if (entryAt(path)) return;
  if (isServerUrl(path))
    throw new UsageFault("UnexpectedArgument", "a graph in PostgreSQL is not read as a file", "name it with `--db`");
  if (/^https?:\/\//i.test(path))
    throw new UsageFault("FileNotFound", "a graph is read only from files", "download it, and give the file's path");
  const { findSources } = await import("@minigql/formats/internal");
  await findSources([path]).catch(() => requireEntry(path));
}

function isAboutProgram(error: unknown): boolean {
  return error instanceof QueryError && error.diagnostics.every(({ phase }) => phase !== "input");
}

async function load(
  db: Database,
  paths: readonly string[],
  flags: Flags,
  bar: ProgressBar,
  declarations?: string,
): Promise<Diagnostic[]> {
  // A database file remembers its imports, so that the same call twice does not double them.
  const once = flags.has("db") || hasDatabaseName(flags.get("save") ?? "");
  try {
    const options = { declarations, once };
    return (await db.import(paths, { ...options, onProgress: (progress) => bar.update(progress) })).warnings;
  } catch (error) {
    // With the graph, the command finds this mistake again, and the program's others too. A file would keep that graph.
    if (!isAboutProgram(error) || flags.has("db")) throw error;
    return load(db, paths, flags, bar).catch(() => Promise.reject(error));
  }
}

/** Opens the graph of one program after another, and loads it again only for other files or declarations. */
export class Graphs {
  private last?: { readonly key: string; readonly db: Promise<Database | undefined> };
  private readonly skipped = new Set<string>();
  private readonly reported = new Set<string>();
  private hasMadeFile = false;

  constructor(
    private readonly invocation: Invocation,
    private readonly access: Access,
  ) {}

  /** There is no database if the graphs could not be loaded, which has then been reported. */
  async openFor(program?: Program): Promise<Database | undefined> {
    if (program && !(await mayFollowGraphLines(this.invocation, program))) return undefined;
    const paths = graphPaths(this.invocation.flags, program);
    const declarations = program && paths.length > 0 ? declarationsOf(program, this.invocation) : "";
    const key = JSON.stringify([paths, declarations]);
    if (this.last?.key !== key) this.last = { key, db: this.open(paths, declarations === "" ? undefined : program) };
    return this.last.db;
  }

  async close(hasFailed = false): Promise<void> {
    const db = await this.last?.db;
    if (db) await this.release(db, hasFailed);
  }

  /** Whether a file in a graph's folder turned out to be no part of the graph. */
  hasSkipped(path: string): boolean {
    return this.skipped.has(resolve(path));
  }

  /** A Cypher program in a graph's folder has run as a part of the graph, unless it was skipped as a mere query. */
  refuseSecondRun(program: Program): void {
    const { path } = program;
    if (path === undefined || dialectOf(path) !== "cypher") return;
    const isBeside = (graph: string): boolean => resolve(graph) === resolve(dirname(path));
    if (!graphPaths(this.invocation.flags, program).some(isBeside) || this.hasSkipped(path)) return;
    const hint = "move it out of the folder, or name the graph's files one by one";
    throw new UsageFault("UnexpectedArgument", `\`${path}\` is in the graph's folder, so it would run twice`, hint);
  }

  private async release(db: Database, hasFailed: boolean): Promise<void> {
    if (hasFailed && this.hasMadeFile) await takeBack(db, this.invocation);
    await db.close();
  }

  private async open(paths: readonly string[], declaring?: Program): Promise<Database | undefined> {
    const { flags } = this.invocation;
    for (const path of paths) await requireGraph(path);
    this.hasMadeFile = isMissingFile(flags.get("db"));
    const db = await openDatabase(flags, this.access);
    try {
      const bar = new ProgressBar(this.invocation.console.stderr);
      if (paths.length > 0)
        await this.reportOnce(await load(db, paths, flags, bar, declaring?.text).finally(() => bar.clear()));
      return db;
    } catch (error) {
      if (isAboutProgram(error)) {
        // The next program with this mistake has its own place for it.
        this.last = undefined;
        await this.invocation.reporter.report(diagnosticsOf(error), declaring);
      } else await this.reportOnce(diagnosticsOf(error));
      await this.release(db, true);
      return undefined;
    }
  }

  private reportOnce(diagnostics: readonly Diagnostic[]): Promise<void> {
    for (const { code, message, file } of diagnostics)
      if (code === "SkippedFile" && message.startsWith("skipped") && file) this.skipped.add(resolve(file));
    const news = diagnostics.filter((diagnostic) => !this.reported.has(JSON.stringify(diagnostic)));
    for (const diagnostic of news) this.reported.add(JSON.stringify(diagnostic));
    return this.invocation.reporter.report(news);
  }
}

/** Lends `use` a database that holds the graphs that the call or the program names, under its declarations. */
export async function withGraph(
  invocation: Invocation,
  program: Program | undefined,
  use: (db: Database) => Promise<void>,
  access: Access = "run",
): Promise<void> {
  const graphs = new Graphs(invocation, access);
  const db = await graphs.openFor(program);
  if (!db) return;
  let hasFailed = true;
  try {
    if (program) graphs.refuseSecondRun(program);
    await use(db);
    await dropTransaction(db, invocation, program);
    hasFailed = invocation.reporter.failed;
  } finally {
    await graphs.close(hasFailed);
  }
}

/** Puts graph files in place of the graph on a server, without holding them in memory. */
export async function importTo(
  url: string,
  paths: readonly string[],
  { console, reporter }: Invocation,
): Promise<void> {
  for (const path of paths) await requireGraph(path);
  const db = await open(url);
  const bar = new ProgressBar(console.stderr);
  const imported = db.import(paths, { replace: true, onProgress: (progress) => bar.update(progress) });
  const { warnings } = await imported.finally(() => bar.clear()).finally(() => db.close());
  await reporter.report(warnings);
}
