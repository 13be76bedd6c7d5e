import { diagnose, Fault, QueryError } from "@minigql/diagnostics";
import type { Source } from "@minigql/formats";
import type { Graph } from "@minigql/graph";
import { appendData, copyGraph, declaredIn } from "./copy-graph.js";
import type { InputFile } from "./inputs.js";

export function hasDatabaseName(path: string): boolean {
  return /\.mgdb$/i.test(path);
}

/** One that only lies in a folder is more likely made of its neighbours than a part of the graph. */
export function isNamedDatabase({ name, incidental, startsAsDatabase }: InputFile): boolean {
  return !incidental && (startsAsDatabase || hasDatabaseName(name));
}

const SQLITE_HEADER = "SQLite format 3\0";
const SMALLEST_PAGE = 512;

/** `open` takes any name, so the content has a say. The size spares nearly all other files the look. */
export async function startsAsDatabase(file: Source): Promise<boolean> {
  if (!file.size || file.size % SMALLEST_PAGE !== 0 || file.incidental || hasDatabaseName(file.name)) return false;
  try {
    for await (const chunk of file.open())
      return String.fromCharCode(...chunk.subarray(0, SQLITE_HEADER.length)) === SQLITE_HEADER;
  } catch {
    // The reader that comes next reports it, with the file's name.
  }
  return false;
}

export function isUntouched(graph: Graph): boolean {
  return graph.nodes.nextId === 0 && graph.indexes.length === 0 && graph.schema().nodeTypes.length === 0;
}

async function joined(graph: Graph, other: Graph): Promise<Graph> {
  const both = copyGraph(graph);
  await both.atomically(() => {
    appendData(both, other);
    both.declare(declaredIn(other.schema()));
  });
  return both;
}

/** Gives a graph that also holds those of these database files. The given one stays as it is. */
export async function withDatabases(given: Graph, files: readonly InputFile[]): Promise<Graph> {
  const { loadGraph } = await import("#storage");
  let graph = given;
  for (const { name, isOnDisk } of files) {
    try {
      if (!isOnDisk) throw new Fault("InvalidArgument", "a database file is read only from disk", "give its path");
      const stored = await loadGraph(name);
      graph = isUntouched(graph) ? stored : await joined(graph, stored);
    } catch (error) {
      throw error instanceof Fault ? new QueryError([{ ...diagnose("input", error), file: name }]) : error;
    }
  }
  return graph;
}
