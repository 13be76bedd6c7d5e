import { type Graph, PathRef } from "@minigql/graph";

/** The path that follows the edges from the node, each in whichever direction it takes. */
export function pathAlong(start: number, edges: readonly number[], graph: Graph): PathRef {
  const nodes = [start];
  for (const [at, edge] of edges.entries()) {
    const source = graph.edges.sourceOf(edge);
    nodes.push(source === nodes[at] ? graph.edges.targetOf(edge) : source);
  }
  return new PathRef(nodes, edges);
}
