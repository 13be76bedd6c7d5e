import type { Graph } from "@minigql/graph";
import { DatabaseFile, type FileOptions } from "./database-file.js";

type Patience = Pick<FileOptions, "busyTimeout">;

/** The graph in a database file, as of its last commit. */
export async function loadGraph(path: string, options: Patience = {}): Promise<Graph> {
  const file = await DatabaseFile.open(path, { ...options, readOnly: true });
  return file.read().finally(() => file.close());
}

/** Makes a database file with this graph, or replaces the graph of one in a single commit. Any other file is refused. */
export async function saveGraph(path: string, graph: Graph, options: Patience = {}): Promise<void> {
  const file = await DatabaseFile.open(path, options);
  await file.overwrite(graph).finally(() => file.close());
}
