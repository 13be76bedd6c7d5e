import type { Diagnostic } from "@minigql/diagnostics";
import { Graph } from "@minigql/graph";
import { Loader } from "../../load/loader.js";
import type { PgFiles } from "./files.js";

/** A new graph from four files whose roles are known, whatever their names. It rejects with a `QueryError`. */
export async function readPgGraph(files: Required<PgFiles>): Promise<{ graph: Graph; warnings: Diagnostic[] }> {
  const loader = new Loader(new Graph());
  await (await import("./read.js")).readPg(files, loader);
  loader.finish();
  return { graph: loader.graph, warnings: loader.warnings };
}
