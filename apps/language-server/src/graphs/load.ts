import { type Database, open } from "@minigql/database";
import { type Diagnostic, diagnose } from "@minigql/diagnostics";
import type { Schema } from "@minigql/graph";
import { parse } from "@minigql/parser";
import { diagnosticsOf } from "../faults.js";

export interface LoadedGraph {
  /** In memory, and empty if the files could not be read. */
  readonly db: Database;
  readonly schema: Schema;
  /** What is wrong with the files. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The types that a MiniGQL program declares for its data. They are unknown while it has a syntax error. */
export function declarationsIn(text: string): string | undefined {
  const { program } = parse(text);
  if (!program) return undefined;
  const [first] = program.statements;
  const declarations = first && "declarations" in first ? first.declarations : [];
  return declarations.map(({ span }) => text.slice(span.start, span.end)).join("\n");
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
