import { type Edge, type Exporter, type Graph, type Node, printSchema, type Schema } from "@minigql/graph";
import { printName } from "@minigql/parser/internal";
import { inputError } from "./input-error.js";

export interface SchemaReport {
  readonly schema: Schema;
  /** The schema as MiniGQL declarations. */
  readonly text: string;
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** How many elements each type of `schema` has, in its order. A node counts under each of its labels. */
  readonly counts: { readonly nodeTypes: number[]; readonly relationTypes: number[] };
}

export interface Subgraph {
  readonly nodes: Node[];
  readonly edges: Edge[];
}

export function describeSchema(
  schema: Schema,
  nodeCount: number,
  edgeCount: number,
  counts: SchemaReport["counts"],
): SchemaReport {
  const text = printSchema(schema, (name) => printName(name));
  return { schema: structuredClone(schema), text, nodeCount, edgeCount, counts };
}

export function listOfIds(nodeIds: Iterable<number>): number[] {
  const ids = Symbol.iterator in Object(nodeIds) ? [...nodeIds] : undefined;
  if (ids?.every((id) => typeof id === "number")) return ids;
  throw inputError("InvalidArgument", "`subgraph` takes a list of node ids, each a number");
}

export function copySubgraph(graph: Graph, nodeIds: Iterable<number> | undefined, exporter: Exporter): Subgraph {
  const nodes = new Set(
    [...(nodeIds ?? graph.nodes.ids())].filter((id) => Number.isInteger(id) && graph.nodes.exists(id)),
  );
  const edges = graph.edges
    .ids()
    .filter((id) => nodes.has(graph.edges.sourceOf(id)) && nodes.has(graph.edges.targetOf(id)));
  return { nodes: Array.from(nodes, (id) => exporter.node(id)), edges: Array.from(edges, (id) => exporter.edge(id)) };
}
