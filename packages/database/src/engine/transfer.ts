import type { Diagnostic } from "@minigql/diagnostics";
import type { Graph } from "@minigql/graph";
import type { ImportOptions } from "../api/options.js";
import { hasDatabaseName } from "../files/databases.js";
import { type Imported, importInto } from "../files/import.js";
import type { InputFile } from "../files/inputs.js";
import { isServerUrl } from "../remote/url.js";
import type { Engine } from "./engine.js";

/** Adds the files to a graph, all or nothing. */
export async function importFiles(
  { checker, runImported }: Engine,
  graph: Graph,
  found: readonly InputFile[],
  { declarations, onProgress, once }: ImportOptions,
): Promise<Imported> {
  const program = declarations === undefined ? undefined : checker.frontEnd.instructions(declarations);
  const load = (files: readonly InputFile[]): Promise<Imported> =>
    importInto(graph, { files, run: runImported, onProgress }, program);
  if (!once || !found.some(({ isOnDisk }) => isOnDisk)) return load(found);
  return (await import("#storage")).importOnce(graph, found, load);
}

/** Writes the graph to a server, a database file or graph files, and gives the warnings. */
export async function exportGraph(engine: Engine, path: string): Promise<Diagnostic[]> {
  const graph = await engine.wholeGraph();
  if (isServerUrl(path) || hasDatabaseName(path)) {
    await (isServerUrl(path) ? (await import("#remote")).saveTo(path, graph) : engine.disk.writeDatabase(path, graph));
    return [];
  }
  const { filesOf } = await import("../files/on-demand.js");
  const { files, warnings } = await filesOf(graph, path);
  await engine.disk.write(files);
  return warnings;
}
