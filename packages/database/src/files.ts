import type { Diagnostic } from "@minigql/diagnostics";
import type { CsvLoader } from "@minigql/evaluator";
import type { Graph } from "@minigql/graph";
import { inputError } from "./input-error.js";

/** The readers load on first use. Outside Node they come without access to files. */
async function formats(): Promise<typeof import("@minigql/formats")> {
  const loaded = await import("@minigql/formats");
  if (loaded.findSources === undefined)
    throw inputError("FileAccessDenied", "files can be read and written only in Node.js");
  return loaded;
}

function isPath(path: unknown): path is string {
  return typeof path === "string" && path !== "";
}

export function pathsToImport(paths: string | readonly string[]): string[] {
  const list = [paths].flat();
  if (list.every(isPath)) return list;
  throw inputError("InvalidArgument", "`import` takes the path of a file or a folder, or a list of them");
}

export async function importFiles(graph: Graph, paths: readonly string[]): Promise<Diagnostic[]> {
  const { findSources, readGraph } = await formats();
  return readGraph(graph, await findSources(paths));
}

export async function exportFile(graph: Graph, path: string): Promise<Diagnostic[]> {
  if (!isPath(path)) throw inputError("InvalidArgument", "`export` takes the path of a file");
  const { writeFile, writeGraph } = await formats();
  const { chunks, warnings } = writeGraph(graph, path);
  await writeFile(path, chunks);
  return [...warnings];
}

export function csvLoaderBelow(folder: string): CsvLoader {
  return async function* (location, delimiter) {
    const { readCsvRows, sourceBelow } = await formats();
    yield* readCsvRows(await sourceBelow(folder, location), { delimiter });
  };
}
