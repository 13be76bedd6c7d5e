import { Graph } from "@minigql/graph";
import { MemoryBudget } from "@minigql/memory";
import type { Catalog } from "../layout/catalog.js";
import type { Connection } from "../server/connection.js";
import { Elements } from "./elements.js";

const IDS_PER_FETCH = 20_000;

/** Reads a stored graph into memory, under the same ids. An id that is not in use is added and removed again. */
export async function readWholeGraph(connection: Connection, catalog: Catalog): Promise<Graph> {
  const graph = new Graph();
  const { nodes, edges } = graph;
  const adders = {
    node(id: number, { nodes: stored }: Elements): void {
      nodes.add(nodes.codeFor(stored.exists(id) ? stored.labelsOf(id) : []));
      if (stored.exists(id)) nodes.keys.set(id, stored.keyOf(id) ?? null);
      else nodes.remove(id);
    },
    edge(id: number, { edges: stored }: Elements): void {
      if (!stored.exists(id)) edges.remove(edges.add(edges.codeFor(""), 0, 0));
      else
        edges.add(edges.codeFor(stored.labelOf(id)), stored.sourceOf(id), stored.targetOf(id), stored.isUndirected(id));
    },
  };
  const budget = new MemoryBudget();
  for (const element of ["node", "edge"] as const) {
    const table = graph.table(element);
    for (const name of catalog.attributes[element]) table.column(name);
    for (let first = 0; first < catalog.nextIds[element]; first += IDS_PER_FETCH) {
      const end = Math.min(first + IDS_PER_FETCH, catalog.nextIds[element]);
      const elements = new Elements(connection, catalog);
      const stored = elements[`${element}s`];
      await stored.fetch(`_id >= ${first} AND _id < ${end}`);
      for (let id = first; id < end; id++) {
        adders[element](id, elements);
        if (stored.exists(id)) stored.eachAttribute(id, (name, value) => table.column(name).set(id, value));
      }
      budget.check();
    }
  }
  graph.declare(catalog.declarations);
  for (const index of catalog.indexes) graph.addIndex(index);
  for (const [name, text] of Object.entries(catalog.notes)) graph.setNote(name, text);
  return graph;
}
