import type { Column } from "../columns/column.js";
import type { Graph } from "../store/graph.js";
import type { Change, ColumnName } from "./change.js";

function columnOf(graph: Graph, { element, role, name }: ColumnName): Column {
  if (role === "key") return graph.nodes.keys;
  return role === "note" ? graph.table(element).noteColumn(name) : graph.table(element).column(name);
}

function addNodes({ nodes }: Graph, { shapes, runs }: Change & { kind: "nodes" }): void {
  const codes = shapes.map((labels) => nodes.codeFor(labels));
  for (let at = 0; at < runs.length; at += 2)
    for (let left = runs[at + 1]; left > 0; left--) nodes.add(codes[runs[at]]);
}

function addEdges({ edges }: Graph, { shapes, runs, sources, targets }: Change & { kind: "edges" }): void {
  const codes = shapes.map(({ label }) => edges.codeFor(label));
  for (let at = 0, from = 0; at < runs.length; from += runs[at + 1], at += 2) {
    const to = from + runs[at + 1];
    edges.addAll(codes[runs[at]], sources.subarray(from, to), targets.subarray(from, to), shapes[runs[at]].undirected);
  }
}

function apply(graph: Graph, change: Change): void {
  switch (change.kind) {
    case "reserve":
      graph.edges.reserve(change.edges);
      break;
    case "nodes":
      addNodes(graph, change);
      break;
    case "edges":
      addEdges(graph, change);
      break;
    case "relabel": {
      const code = graph.nodes.codeFor(change.labels);
      for (const id of change.ids) graph.nodes.recode(id, code);
      break;
    }
    case "remove":
      for (const id of change.ids) (change.element === "node" ? graph.nodes : graph.edges).remove(id);
      break;
    case "attributes":
      for (const name of change.names) graph.table(change.element).column(name);
      break;
    case "fill":
      columnOf(graph, change.column).load(change.first, change.values, change.end);
      break;
    case "set":
      columnOf(graph, change.column).setEach(change.ids, change.values);
      break;
    case "define":
      graph.redefine(change.definitions);
      break;
    default:
      throw new RangeError(`unknown change: ${(change satisfies never as Change).kind}`);
  }
}

/**
 * Repeats what `changesOf` has listed, outside any transaction. The changes were checked when they were first made
 * and bring their types with them, so nothing is checked or inferred again.
 */
export function applyChanges(graph: Graph, changes: Iterable<Change>): void {
  for (const change of changes) apply(graph, change);
  graph.vouch();
}
