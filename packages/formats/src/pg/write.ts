import { type Graph, UNLABELLED } from "@minigql/graph";
import type { OutputFiles } from "../format.js";
import { Losses } from "../write/losses.js";
import { type Limits, Narrowing } from "../write/narrowing.js";
import { chunked, storable } from "../write/text.js";
import { printValue, typeNameOf } from "./values.js";

const word = (text: string): string => storable(text).replace(/\s+/g, "_") || "_";

const LIMITS: Limits = {
  id: word,
  name: word,
  text: (text) => text.replace(/[\r\n]+/g, " ").trim(),
  holdsEmptyText: false,
  textType: "String",
  typeOf: typeNameOf,
};

/** What edges' ids start with, such that none is a vertex's. */
function edgePrefix(vertexIds: readonly string[]): string {
  const taken = new Set(vertexIds.map((id) => /^e+(?=\d+$)/.exec(id)?.[0]));
  let prefix = "e";
  while (taken.has(prefix)) prefix += "e";
  return prefix;
}

export function writePg(graph: Graph, pathOf: (role: string) => string): OutputFiles {
  const { nodes, edges } = graph;
  const losses = new Losses("`.pg`");
  const view = new Narrowing(graph, LIMITS, losses);
  const prefix = edgePrefix(view.ids);
  const edgeId = (edge: number): string => `${prefix}${edge + 1}`;
  const hasEdge = new Uint8Array(nodes.nextId);
  for (const edge of edges.ids()) hasEdge[edges.sourceOf(edge)] = hasEdge[edges.targetOf(edge)] = 1;
  for (const node of nodes.ids()) {
    const { length } = nodes.labelsOf(node);
    if (length > 1) losses.note("more than one label on a node", "only the first is kept");
    if (length === 0 && !hasEdge[node])
      losses.note("a node without a label or an edge", `it is labelled \`${UNLABELLED}\``);
  }

  function* rho(): Iterable<string> {
    for (const edge of edges.ids())
      yield `${edgeId(edge)} ${view.ids[edges.sourceOf(edge)]} ${view.ids[edges.targetOf(edge)]}`;
  }
  function* lambda(): Iterable<string> {
    for (const node of nodes.ids()) {
      const label = view.labels.get(nodes.labelsOf(node)[0]) ?? (hasEdge[node] ? undefined : UNLABELLED);
      if (label !== undefined) yield `${view.ids[node]} ${label}`;
    }
    for (const edge of edges.ids()) yield `${edgeId(edge)} ${view.labels.get(edges.labelOf(edge))}`;
  }
  function* sigma(): Iterable<string> {
    for (const element of ["node", "edge"] as const) {
      for (const id of graph.table(element).ids()) {
        const owner = element === "node" ? view.ids[id] : edgeId(id);
        for (const [{ name }, value] of view.valuesOf(element, id)) yield `${owner} ${name} ${printValue(value)}`;
      }
    }
  }
  const prop = [...view.fields.values()].map(({ name, type }) => `${name} ${type}`);
  const contents = { rho: rho(), lambda: lambda(), sigma: sigma(), prop };
  const files = Object.entries(contents).map(([role, lines]) => ({ path: pathOf(role), chunks: chunked(lines) }));
  return { files, warnings: losses.warnings() };
}
