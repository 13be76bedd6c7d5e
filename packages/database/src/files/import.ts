import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import type { ReadOptions } from "@minigql/formats";
import { Graph, type Schema } from "@minigql/graph";
import type { NormalProgram } from "@minigql/normalizer";
import { declarationsOf } from "@minigql/typechecker/internal";
import type { ImportOptions } from "../api/options.js";
import type { RunStatement } from "../scripts/build.js";
import type { SortedFiles } from "../scripts/sort-files.js";
import { copyGraph } from "./copy-graph.js";
import { isNamedDatabase, withDatabases } from "./databases.js";
import { isUnknownEnd, mistakesIn, refuse } from "./declarations.js";
import type { InputFile } from "./inputs.js";

export interface Imported<Target = Graph> {
  /** The graph that was given, or one that takes its place. */
  readonly graph: Target;
  readonly warnings: Diagnostic[];
}

export interface ImportJob extends Pick<ImportOptions, "onProgress">, Pick<ReadOptions, "bare"> {
  readonly files: readonly InputFile[];
  readonly run: RunStatement;
}

/** Under these names a file is a Cypher script, or is one if it starts like one. */
const MAY_BE_SCRIPT = /(?:\.(?:cypher|cql|cyp|txt)|(?:^|[/\\])[^./\\]+)(?:\.gz)?$/i;

/** Tells the scripts from the data. */
export async function sorted(files: readonly InputFile[]): Promise<SortedFiles> {
  const candidates = files.filter(({ name }) => MAY_BE_SCRIPT.test(name));
  if (candidates.length === 0) return { scripts: [], data: [...files], notes: [] };
  return (await import("./on-demand.js")).sortFiles(files, candidates);
}

/** Data files go straight into the graph, in one transaction. Scripts take many, so they work on a copy. */
async function loadTexts(
  graph: Graph,
  { files, run, onProgress, bare }: ImportJob,
  declarations?: Schema,
): Promise<Imported> {
  const { readGraph } = await import("@minigql/formats/internal");
  const { scripts, data, notes } = await sorted(files);
  const sizeOf = (some: readonly InputFile[]): number => some.reduce((sum, { size = 0 }) => sum + size, 0);
  const totalBytes = files.every(({ size }) => size !== undefined) ? sizeOf(data) + sizeOf(scripts) : undefined;
  const report = (bytes: number): void => onProgress?.({ bytes, totalBytes });
  const read = (into: Graph, sources: readonly InputFile[]): Promise<Diagnostic[]> =>
    readGraph(into, sources, { declarations, bare, onProgress: onProgress && (({ bytes }) => report(bytes)) });
  if (scripts.length === 0) return { graph, warnings: [...notes, ...(await read(graph, data))] };

  const scripting = await import("./on-demand.js");
  const draft = copyGraph(graph);
  const warnings = await scripting.readBesideScripts(data, (sources) => read(draft, sources));
  const built = await scripting.buildByScripts(draft, scripts, run, (bytes) => report(sizeOf(data) + bytes));
  return { graph: built.graph, warnings: [...notes, ...warnings, ...built.warnings] };
}

/** Database files come first. */
async function load(graph: Graph, job: ImportJob, declarations?: Schema): Promise<Imported> {
  const databases = job.files.filter(isNamedDatabase);
  if (databases.length === 0) return loadTexts(graph, job, declarations);
  const files = job.files.filter((file) => !databases.includes(file));
  const joined = await withDatabases(graph, databases);
  return files.length > 0 || declarations
    ? loadTexts(joined, { ...job, files }, declarations)
    : { graph: joined, warnings: [] };
}

/** The types of the files on their own, if they can be read so. */
async function inferredFrom({ files, run }: ImportJob): Promise<Schema | undefined> {
  try {
    return (await load(new Graph(), { files, run })).graph.schema();
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

/** Adds the files, all or nothing, under the declarations of a program's first statement. */
export async function importInto(graph: Graph, job: ImportJob, program?: NormalProgram): Promise<Imported> {
  if (!program) return load(graph, job);
  const mistakes = mistakesIn(program, graph.schema());
  refuse(mistakes.filter((mistake) => !isUnknownEnd(mistake)));
  if (mistakes.length === 0) return load(graph, job, declarationsOf(program));
  // Whether the files supply the unknown ends shows only once they are in, so they go into a copy.
  const imported = await load(copyGraph(graph), job, declarationsOf(program)).catch(async (error: unknown) => {
    // Data cannot meet a relation with a misspelt end, and is not to blame for that.
    const inferred = await inferredFrom(job);
    const nodeTypes = [...graph.schema().nodeTypes, ...(inferred?.nodeTypes ?? [])];
    if (inferred) refuse(mistakesIn(program, { ...inferred, nodeTypes }).filter(isUnknownEnd));
    throw error;
  });
  refuse(mistakesIn(program, imported.graph.schema()));
  return imported;
}
