import { type Database, open } from "@minigql/database";
import type { Diagnostic } from "@minigql/diagnostics";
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

async function importInto(db: Database, paths: readonly string[], declared: string): Promise<readonly Diagnostic[]> {
  try {
    return (await db.import(paths, { declarations: declared || undefined })).warnings;
  } catch (error) {
    const diagnostics = diagnosticsOf(error);
    // The check of the program finds a mistake in the declarations again, at its place.
    const isAboutProgram = declared !== "" && diagnostics.every(({ phase }) => phase !== "input");
    return isAboutProgram ? importInto(db, paths, "") : diagnostics;
  }
}

export async function loadGraph(paths: readonly string[], declarations: string): Promise<LoadedGraph> {
  const db = await open();
  const diagnostics = paths.length > 0 ? await importInto(db, paths, declarations) : [];
  return { db, schema: (await db.schema()).schema, diagnostics };
}
