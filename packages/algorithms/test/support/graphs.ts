import { Graph } from "@minigql/graph";

/** Nodes 0 to `nodeCount - 1`, and for each `[source, target, weight]` an edge with the attribute `w`. */
export function graphOf(nodeCount, links) {
  const graph = new Graph();
  const { nodes, edges } = graph;
  const [label, relation] = [nodes.codeFor(["A"]), edges.codeFor("r")];
  for (let node = 0; node < nodeCount; node++) nodes.add(label);
  for (const [source, target, weight = null] of links)
    edges.column("w").set(edges.add(relation, source, target), weight);
  return graph;
}

export function chain(nodeCount) {
  return Array.from({ length: nodeCount - 1 }, (_, node) => [node, node + 1]);
}

/** Each line is a name, or an edge such as `a -> b`, `a -- b` (undirected) or `a -> b 2.5` (with the attribute `w`). */
export function parseGraph(text) {
  const graph = new Graph();
  const { nodes, edges } = graph;
  const ids = new Map();
  const idOf = (name) => {
    if (!ids.has(name)) ids.set(name, nodes.add(nodes.codeFor([])));
    nodes.keys.set(ids.get(name), name);
    return ids.get(name);
  };
  for (const line of text.split("\n").filter(Boolean)) {
    const [from, arrow, to, weight] = line.split(" ");
    const source = idOf(from);
    if (!arrow) continue;
    const edge = edges.add(edges.codeFor("r"), source, idOf(to), arrow === "--");
    if (weight) edges.set(edge, "w", Number(weight));
  }
  return graph;
}
