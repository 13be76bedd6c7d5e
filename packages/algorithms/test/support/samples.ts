import { Graph, Neighbours } from "@minigql/graph/internal";
import fc from "fast-check";
import Graphology from "graphology";

const rarely = fc.nat(7).map((roll) => roll === 7);
const either = (...choices) => fc.constantFrom(...choices);
const nodeSpec = fc.record({ labels: either(["A"], ["A"], ["A", "B"], ["B"], []), deleted: rarely });
const edgeSpec = fc.record({
  from: fc.nat(999),
  to: fc.nat(999),
  relation: either("r", "r", "s"),
  w: either(1n, 1n, 2n, 3n, 0.5, 1.5),
  undirected: rarely,
  deleted: rarely,
});
const sampleSpec = fc.record({
  nodes: fc.array(nodeSpec, { maxLength: 30, size: "max" }),
  edges: fc.oneof(...[25, 80, 400].map((maxLength) => fc.array(edgeSpec, { maxLength, size: "max" }))),
  label: either(undefined, "A"),
  relation: either(undefined, "r"),
  weight: either(undefined, "w"),
  direction: either("outgoing", "incoming", "both"),
});

function storeOf(nodes, edges) {
  const graph = new Graph();
  for (const { labels } of nodes) graph.nodes.add(graph.nodes.codeFor(labels));
  for (const { from, to, relation, undirected, w } of edges) {
    graph.edges.set(graph.edges.add(graph.edges.codeFor(relation), from, to, undirected), "w", w);
  }
  // Deletions that follow a read wait in the adjacency's delta.
  graph.edges.adjacency("r", "outgoing")?.read(0, new Neighbours());
  for (const [id, { deleted }] of edges.entries()) if (deleted) graph.edges.remove(id);
  for (const [id, { deleted }] of nodes.entries()) if (deleted) graph.removeNode(id);
  return graph;
}

/** A store and options, with the `nodes` and `edges` that those should select, worked out apart from the store. */
function sampleOf({ nodes, edges: drawn, weight, direction, ...wanted }, adapt) {
  const placed = drawn.map((edge) => ({ ...edge, from: edge.from % nodes.length, to: edge.to % nodes.length }));
  const edges = nodes.length === 0 ? [] : adapt(placed);
  const graph = storeOf(nodes, edges);
  const label = graph.nodes.labelsInUse().find((name) => name === wanted.label);
  const relation = graph.edges.labelsInUse().find((name) => name === wanted.relation);
  const hasNode = (id) => !nodes[id].deleted && (!label || nodes[id].labels.includes(label));
  const hasEdge = (edge) => !edge.deleted && (!relation || edge.relation === relation);
  return {
    graph,
    options: { label, relation, weight, direction },
    nodes: [...nodes.keys()].filter(hasNode),
    edges: edges
      .filter((edge) => hasEdge(edge) && hasNode(edge.from) && hasNode(edge.to))
      .map((edge) => ({ ...edge, weight: weight ? Number(edge.w) : 1 })),
  };
}

export function forAllSamples(property, adapt = (edges) => edges) {
  fc.assert(
    fc.property(fc.noBias(sampleSpec), (spec) => void property(sampleOf(spec, adapt))),
    { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 130 * Number(process.env.PROPERTY_SCALE ?? 1) },
  );
}

/** The edges as they are followed: turned round, or once each way. */
export function followed(edges, direction) {
  return edges.flatMap((edge) => [
    ...(edge.undirected || direction !== "incoming" ? [edge] : []),
    ...(edge.undirected || direction !== "outgoing" ? [{ ...edge, from: edge.to, to: edge.from }] : []),
  ]);
}

/** With `combine`, parallel edges become one. */
export function reference(type, nodes, edges, combine) {
  const graph = new Graphology({ type, multi: !combine });
  for (const node of nodes) graph.addNode(node);
  for (const { from, to, weight } of edges) {
    if (!combine) graph.addEdge(from, to, { weight });
    else graph.updateEdge(from, to, (old) => ({ weight: old.weight ? combine(old.weight, weight) : weight }));
  }
  return graph;
}

export function withoutLoops(edges) {
  return edges.filter(({ from, to }) => from !== to);
}

export function byNode({ nodes, values }) {
  return Object.fromEntries(Array.from(nodes, (id, at) => [id, values[at]]));
}
