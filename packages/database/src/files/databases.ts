import { diagnose, Fault, QueryError } from "@minigql/diagnostics";
import type { Graph } from "@minigql/graph";
import { appendData, copyGraph, declaredIn } from "./copy-graph.js";
import type { InputFile } from "./inputs.js";

export function hasDatabaseName(path: string): boolean {
  return /\.mgdb$/i.test(path);
}

function isUntouched(graph: Graph): boolean {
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
