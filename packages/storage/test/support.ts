import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "@jest/globals";
import Libsql from "libsql";

const folder = mkdtempSync(join(tmpdir(), "minigql-storage-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

let count = 0;
export const freshPath = () => join(folder, `it's ${count++}.mgdb`);

/** Runs `work` as one commit, and gives the graph. */
export async function commit(file, work) {
  const graph = await file.lock();
  graph.begin();
  await graph.atomically(() => work(graph));
  await file.commit(graph);
  graph.commit();
  return graph;
}

export function addNode({ nodes }, attributes = {}, labels = ["A"]) {
  const id = nodes.add(nodes.codeFor(labels));
  for (const [name, value] of Object.entries(attributes)) nodes.set(id, name, value);
  return id;
}

export function sql(path, statement) {
  const sqlite = new Libsql(path);
  const rows = statement.startsWith("select") ? sqlite.prepare(statement).raw().all([]) : sqlite.exec(statement);
  sqlite.close();
  return rows;
}

/** All that can be seen of a graph. */
export function contents(graph) {
  const { nodes, edges } = graph;
  const describe = (table, id) => ({
    id,
    labels: table.labelsOf(id),
    attributes: Object.fromEntries(table.attributesOf(id)),
    note: table.note(id, "note"),
  });
  return {
    nextIds: [nodes.nextId, edges.nextId],
    nodes: Array.from(nodes.ids(), (id) => ({
      ...describe(nodes, id),
      key: nodes.keyOf(id),
      edges: graph.edgesAt(id).sort(),
    })),
    edges: Array.from(edges.ids(), (id) => ({
      ...describe(edges, id),
      ends: [edges.sourceOf(id), edges.targetOf(id)],
      undirected: edges.isUndirected(id),
    })),
    schema: graph.schema(),
    indexes: graph.indexes,
    notes: graph.notes,
  };
}

export const codeOf = (promise) =>
  promise.then(
    () => "no error",
    (error) => error.diagnostics?.[0].code ?? error,
  );
