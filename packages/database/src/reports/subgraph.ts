import type { Edge, Node } from "@minigql/graph";
import type { Exporter, Graph } from "@minigql/graph/internal";
import { inputError } from "../api/input-error.js";

export interface Subgraph {
  readonly nodes: Node[];
  readonly edges: Edge[];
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
