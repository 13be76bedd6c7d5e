import { type Diagnostic, QueryError } from "@minigql/diagnostics";
import { formatFloat, Graph, isList, kindOf, printSchema, type Value } from "@minigql/graph/internal";
import { type Chunks, type OutputFile, readGraph, type Source } from "../src/index.js";

export const SEED = { seed: 20240229, numRuns: 100 };

/** A file in memory that arrives in chunks of the given size. */
export function source(name: string, content: string | Uint8Array, chunkSize = 1 << 16): Source {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return {
    name,
    async *open() {
      for (let start = 0; start < bytes.length; start += chunkSize) yield bytes.subarray(start, start + chunkSize);
    },
  };
}

export async function load(...sources: Source[]): Promise<Graph> {
  const graph = new Graph();
  await readGraph(graph, sources);
  return graph;
}

export async function bytesOf(chunks: Chunks): Promise<Buffer> {
  const parts = [];
  for await (const chunk of chunks) parts.push(Buffer.from(chunk));
  return Buffer.concat(parts);
}

export function sourcesOf(files: readonly OutputFile[]): Promise<Source[]> {
  return Promise.all(files.map(async ({ path, chunks }) => source(path, await bytesOf(chunks))));
}

export async function failure(work: Promise<unknown>): Promise<Diagnostic> {
  const error = await work.then(
    () => new Error("it did not fail"),
    (error) => error,
  );
  if (!(error instanceof QueryError)) throw error;
  return error.diagnostics[0];
}

export function spell(value: Value): string {
  if (isList(value)) return `[${value.map(spell).join(", ")}]`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return formatFloat(value);
  return value !== null && typeof value === "object" ? `${kindOf(value)}(${value})` : String(value);
}

/** All that a graph holds, as text. Nodes are numbered by position, so that gaps in the ids do not show. */
export function dump(graph: Graph): string {
  const { nodes, edges } = graph;
  const ids = [...nodes.ids()];
  const braces = (attributes: Map<string, Value>) =>
    `{${[...attributes].map(([name, value]) => `${name}: ${spell(value)}`).join(", ")}}`;
  const nodeLines = ids.map((id, position) => {
    const key = nodes.keyOf(id) === undefined ? "" : ` key ${JSON.stringify(nodes.keyOf(id))}`;
    return `${position}${key} [${nodes.labelsOf(id).join(", ")}] ${braces(nodes.attributesOf(id))}`;
  });
  const edgeLines = [...edges.ids()].map((id) => {
    const arrow = `-[${edges.labelOf(id)}]-${edges.isUndirected(id) ? "" : ">"}`;
    const [from, to] = [edges.sourceOf(id), edges.targetOf(id)].map((node) => ids.indexOf(node));
    return `${from} ${arrow} ${to} ${braces(edges.attributesOf(id))}`;
  });
  return [...nodeLines, ...edgeLines].join("\n");
}

export function schemaText(graph: Graph): string {
  return printSchema(graph.schema(), (name) => name);
}
