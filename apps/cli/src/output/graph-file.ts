import type { Database } from "@minigql/database";
import { QueryError } from "@minigql/diagnostics";
import { Graph } from "@minigql/graph";
import { UsageFault } from "../faults.js";
import type { Reporter } from "./reporter.js";

export type GraphWriter = (db: Database) => Promise<void>;

/** The name is tried on an empty graph first, so that a wrong extension does not cost a long query's work. */
export async function graphFileWriter(path: string, reporter: Reporter): Promise<GraphWriter> {
  const { writeGraph } = await import("@minigql/formats");
  try {
    writeGraph(new Graph(), path);
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const [{ code, message, hint }] = error.diagnostics;
    throw new UsageFault(code, message, hint);
  }
  return async (db) => reporter.report((await db.export(path)).warnings);
}
