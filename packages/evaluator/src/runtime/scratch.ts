/** Nodes that are numbered from 0, such as those of a graph. */
export interface NodeSpace {
  readonly nodes: { readonly nextId: number };
}

/** Arrays of zeros that searches have given back. A fresh one as long as the graph would cost a small search most of its time. */
const spares = new WeakMap<NodeSpace, Int32Array[]>();

/** At least so many zeros, by default one for each node. */
export function borrowZeros(graph: NodeSpace, length: number = graph.nodes.nextId): Int32Array {
  const spare = spares.get(graph)?.pop();
  return spare && spare.length >= length ? spare : new Int32Array(length + (length >> 2));
}

/** It must be all zeros again. */
export function giveBack(graph: NodeSpace, zeros: Int32Array): void {
  const kept = spares.get(graph) ?? [];
  spares.set(graph, kept);
  kept.push(zeros);
}
