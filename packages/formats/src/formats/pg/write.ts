import { type Graph, UNLABELLED } from "@minigql/graph/internal";
import { Losses } from "../../write/losses.js";
import { type Limits, Narrowing } from "../../write/narrowing.js";
import { chunked, storable } from "../../write/text.js";
import type { OutputFiles } from "../format.js";
import { PgNotes } from "./notes.js";
import { typeNameOf } from "./values.js";

const word = (text: string): string => storable(text).replace(/\s+/g, "_") || "_";

const LIMITS: Limits = {
  id: word,
  name: word,
  text: (text) => text.replace(/[\r\n]+/g, " ").trim(),
  holdsEmptyText: false,
  textType: "String",
  typeOf: typeNameOf,
};

/** By edge, the id that it was given if that is a word and still free, and else a new one. */
function edgeIds(edges: Int32Array, vertexIds: readonly string[], notes: PgNotes): (edge: number) => string {
  const taken = new Set(vertexIds);
  const kept = new Map<number, string>();
  for (const edge of edges) {
    const id = notes.edgeId(edge);
    if (id === undefined || id !== word(id) || taken.has(id)) continue;
    taken.add(id);
    kept.set(edge, id);
  }
  const prefixes = new Set(Array.from(taken, (id) => /^e+(?=\d+$)/.exec(id)?.[0]));
  let prefix = "e";
  while (prefixes.has(prefix)) prefix += "e";
  return (edge) => kept.get(edge) ?? `${prefix}${edge + 1}`;
}

export function writePg(graph: Graph, pathOf: (role: string) => string): OutputFiles {
  const { nodes, edges } = graph;
  const losses = new Losses("`.pg`");
  const view = new Narrowing(graph, LIMITS, losses);
  const notes = new PgNotes(graph);
  const ordered = notes.inOrder(edges.ids());
  const edgeId = edgeIds(ordered, view.ids, notes);
  const hasEdge = new Uint8Array(nodes.nextId);
  for (const edge of edges.ids()) hasEdge[edges.sourceOf(edge)] = hasEdge[edges.targetOf(edge)] = 1;
  for (const node of nodes.ids()) {
    const { length } = nodes.labelsOf(node);
    if (length > 1) losses.note("more than one label on a node", "only the first is kept");
    if (length === 0 && !hasEdge[node])
      losses.note("a node without a label or an edge", `it is labelled \`${UNLABELLED}\``);
  }

  function* rho(): Iterable<string> {
    for (const edge of ordered)
      yield `${edgeId(edge)} ${view.ids[edges.sourceOf(edge)]} ${view.ids[edges.targetOf(edge)]}`;
  }
  function* lambda(): Iterable<string> {
    for (const node of nodes.ids()) {
      const label = view.labels.get(nodes.labelsOf(node)[0]) ?? (hasEdge[node] ? undefined : UNLABELLED);
      if (label !== undefined) yield `${view.ids[node]} ${label}`;
    }
    for (const edge of ordered)
      if (!notes.isUnlabelled(edge)) yield `${edgeId(edge)} ${view.labels.get(edges.labelOf(edge))}`;
  }
  function* sigma(): Iterable<string> {
    for (const element of ["node", "edge"] as const) {
      for (const id of graph.table(element).ids()) {
        const owner = element === "node" ? view.ids[id] : edgeId(id);
        const values = new Map(Array.from(view.valuesOf(element, id), ([{ name }, value]) => [name, value]));
        for (const [name, value] of notes[element].arrange(id, values))
          yield `${owner} ${name} ${notes[element].print(id, name, value)}`;
      }
    }
  }
  const types = new Map(notes.types);
  for (const { name, type } of view.fields.values()) types.set(name, type);
  const prop = Array.from(types, ([name, type]) => `${name} ${type}`);
  const contents = { rho: rho(), lambda: lambda(), sigma: sigma(), prop };
  const files = Object.entries(contents).map(([role, lines]) => ({ path: pathOf(role), chunks: chunked(lines) }));
  return { files, warnings: losses.warnings() };
}
