import { type Database, open, QueryError } from "@minigql/database";
import { hasDatabaseName, isServerUrl } from "@minigql/database/internal";
import type { Invocation } from "../commands/command.js";
import { UsageFault } from "../faults.js";
import { entryAt } from "../input/files.js";
import type { Program } from "../input/program.js";
import { checkDestinations } from "./destinations.js";

export type GraphWriter = (db: Database) => Promise<void>;

/** The files that a name stands for, which an empty graph shows: a format may take several. */
async function filesFor(path: string): Promise<string[]> {
  if (hasDatabaseName(path)) return [path];
  try {
    return (await (await open()).serialize(path)).files.map(({ name }) => name);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const [{ code, message, hint }] = error.diagnostics;
    throw new UsageFault(code, message, hint);
  }
}

/** The name is checked first, against the inputs and the `others` to write, so that it does not cost a long query's work. */
export async function graphFileWriter(
  path: string,
  { flags, reporter }: Invocation,
  program?: Program,
  others: readonly (string | undefined)[] = [],
): Promise<GraphWriter> {
  const write: GraphWriter = async (db) => reporter.report((await db.export(path)).warnings);
  if (isServerUrl(path)) return write;
  const isFolder = /[/\\]$/.test(path);
  // A name that is an input is a slip even where only files beside it would be written, as for `edges.csv`.
  if (!isFolder || !entryAt(path)) checkDestinations([...others, path], flags, program);
  const files = await filesFor(path);
  if (!isFolder || entryAt(path)) checkDestinations([...others, ...files], flags, program);
  return write;
}
