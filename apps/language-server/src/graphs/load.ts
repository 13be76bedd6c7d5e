import { type Database, open } from "@minigql/database";
import { type Diagnostic, diagnose, diagnosticsOf } from "@minigql/diagnostics/internal";
import type { Schema } from "@minigql/graph";

export interface LoadedGraph {
  /** In memory, and empty if the files could not be read. */
  readonly db: Database;
  readonly schema: Schema;
  /** What is wrong with the files. */
  readonly diagnostics: readonly Diagnostic[];
}

const LACKS_STORAGE = {
  code: "FileNotReadable",
  message: "the server that is built into the extension cannot read a database file",
  hint: 'install minigql, and set `minigql.server.command` to `["minigql", "lsp"]`',
};

/** Rejects only with the signal's reason. */
export async function loadGraph(paths: readonly string[], declared: string, signal: AbortSignal): Promise<LoadedGraph> {
  const db = await open();
  let diagnostics: readonly Diagnostic[] = [];
  try {
    const options = { declarations: declared || undefined, onProgress: (): void => signal.throwIfAborted() };
    if (paths.length > 0) diagnostics = (await db.import(paths, options)).warnings;
  } catch (error) {
    signal.throwIfAborted();
    const lacksModule = (error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND";
    diagnostics = lacksModule ? [diagnose("input", LACKS_STORAGE)] : diagnosticsOf(error);
    // The check of the program finds a mistake in the declarations again, at its place.
    if (declared !== "" && diagnostics.every(({ phase }) => phase !== "input")) return loadGraph(paths, "", signal);
  }
  return { db, schema: (await db.schema()).schema, diagnostics };
}
