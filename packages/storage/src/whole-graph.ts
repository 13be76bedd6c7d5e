import type { Graph } from "@minigql/graph";
import { DatabaseFile } from "./database-file.js";

export interface StorageOptions {
  /** How many milliseconds to wait for another connection. The default is 5,000. */
  readonly busyTimeout?: number;
}

/** The graph in a database file, as of its last commit. */
export async function loadGraph(path: string, options: StorageOptions = {}): Promise<Graph> {
  const file = await DatabaseFile.open(path, { ...options, readOnly: true });
  return file.read().finally(() => file.close());
}

/** Makes a database file with this graph, or replaces the graph of one in a single commit. Any other file is refused. */
export async function saveGraph(path: string, graph: Graph, options: StorageOptions = {}): Promise<void> {
  const file = await DatabaseFile.open(path, options);
  await file.overwrite(graph).finally(() => file.close());
}
