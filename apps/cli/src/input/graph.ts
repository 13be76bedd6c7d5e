import { dirname, resolve } from "node:path";
import { type Database, type Diagnostic, dialectOf, open, QueryError } from "@minigql/database";
import { parse } from "@minigql/parser";
import { queryOptions } from "../arguments/query-options.js";
import type { Invocation } from "../commands/command.js";
import { diagnosticsOf, UsageFault } from "../faults.js";
import { ProgressBar } from "../output/progress-bar.js";
import { entryAt, requireEntry } from "./files.js";
import type { Program } from "./program.js";

/** What is the same for programs that load the graphs alike. It is empty if there is nothing to declare. */
function declarationsIn({ text, path }: Program, { flags }: Invocation): string {
  if (!flags.has("graph") || (queryOptions(flags, { text, path }).dialect ?? "minigql") !== "minigql") return "";
  const first = parse(text).program?.statements[0];
  if (!first) return text;
  return "declarations" in first
    ? first.declarations.map(({ span }) => text.slice(span.start, span.end)).join("\n")
    : "";
}

/** A name such as `x.csv` may stand for the several files that were saved under it. */
async function requireGraph(path: string): Promise<void> {
  if (entryAt(path)) return;
  const { findSources } = await import("@minigql/formats");
  await findSources([path]).catch(() => requireEntry(path));
}

function isAboutProgram(error: unknown): boolean {
  return error instanceof QueryError && error.diagnostics.every(({ phase }) => phase !== "input");
}

async function load(
  db: Database,
  paths: readonly string[],
  bar: ProgressBar,
  declarations?: string,
): Promise<Diagnostic[]> {
  try {
    return (await db.import(paths, { declarations, onProgress: (progress) => bar.update(progress) })).warnings;
  } catch (error) {
    if (!isAboutProgram(error)) throw error;
    // With the graph, the command finds this mistake again, and the program's others too.
    return load(db, paths, bar).catch(() => Promise.reject(error));
  }
}

/** Opens the graphs of `--graph` for one program after another, and loads them again only under other declarations. */
export class Graphs {
  private last?: { readonly declarations: string; readonly db: Promise<Database | undefined> };
  private readonly skipped = new Set<string>();
  private readonly reported = new Set<string>();

  constructor(private readonly invocation: Invocation) {}

  /** There is no database if the graphs could not be loaded, which has then been reported. */
  openFor(program?: Program): Promise<Database | undefined> {
    const declarations = program ? declarationsIn(program, this.invocation) : "";
    if (this.last?.declarations !== declarations)
      this.last = { declarations, db: this.open(declarations === "" ? undefined : program) };
    return this.last.db;
  }

  /** A Cypher program in a graph's folder has run as a part of the graph, unless it was skipped as a mere query. */
  refuseSecondRun({ path }: Program): void {
    if (path === undefined || dialectOf(path) !== "cypher") return;
    const isBeside = (graph: string): boolean => resolve(graph) === resolve(dirname(path));
    if (!this.invocation.flags.all("graph").some(isBeside) || this.skipped.has(resolve(path))) return;
    const hint = "move it out of the folder, or name the graph's files one by one";
    throw new UsageFault("UnexpectedArgument", `\`${path}\` is in the graph's folder, so it would run twice`, hint);
  }

  private async open(declaring?: Program): Promise<Database | undefined> {
    const paths = this.invocation.flags.all("graph");
    for (const path of paths) await requireGraph(path);
    const db = await open();
    try {
      const bar = new ProgressBar(this.invocation.console.stderr);
      if (paths.length > 0)
        await this.reportOnce(await load(db, paths, bar, declaring?.text).finally(() => bar.clear()));
      return db;
    } catch (error) {
      if (isAboutProgram(error)) {
        // The next program with this mistake has its own place for it.
        this.last = undefined;
        await this.invocation.reporter.report(diagnosticsOf(error), declaring);
      } else await this.reportOnce(diagnosticsOf(error));
      return undefined;
    }
  }

  private reportOnce(diagnostics: readonly Diagnostic[]): Promise<void> {
    for (const { code, file } of diagnostics) if (code === "SkippedFile" && file) this.skipped.add(resolve(file));
    const news = diagnostics.filter((diagnostic) => !this.reported.has(JSON.stringify(diagnostic)));
    for (const diagnostic of news) this.reported.add(JSON.stringify(diagnostic));
    return this.invocation.reporter.report(news);
  }
}

/** Lends `use` a database that holds the graphs of `--graph`, read under the program's declarations. */
export async function withGraph(
  invocation: Invocation,
  program: Program | undefined,
  use: (db: Database) => Promise<void>,
): Promise<void> {
  const graphs = new Graphs(invocation);
  const db = await graphs.openFor(program);
  if (!db) return;
  if (program) graphs.refuseSecondRun(program);
  await use(db);
}
