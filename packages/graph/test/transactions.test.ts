import { expect, test } from "@jest/globals";
import { applyChanges, changesOf, Graph } from "../src/internal.js";

async function counter() {
  const graph = new Graph();
  await graph.atomically(() => graph.nodes.set(graph.nodes.add(graph.nodes.codeFor(["A"])), "n", 1n));
  return graph;
}

test("a failed statement leaves the earlier ones of its transaction, and a rollback none", async () => {
  const graph = await counter();
  const schema = graph.schema();
  graph.begin();
  await graph.atomically(() => {
    graph.nodes.set(0, "n", "two");
    graph.nodes.setNote(0, "origin", "here");
    graph.setNote("title", "draft");
    graph.relabel(0, ["B"]);
  });
  expect(graph.schema().nodeTypes.map(({ label }) => label)).toEqual(["A", "B"]);
  const failing = graph.atomically(() => {
    graph.removeNode(0);
    throw new Error("no");
  });
  await expect(failing).rejects.toThrow("no");
  expect([graph.nodes.exists(0), graph.nodes.get(0, "n")]).toEqual([true, "two"]);
  graph.rollback();
  expect([graph.nodes.labelsOf(0), graph.nodes.get(0, "n"), graph.nodes.note(0, "origin")]).toEqual([["A"], 1n, null]);
  expect(graph.note("title")).toBeUndefined();
  expect(graph.schema()).toEqual(schema);
});

test("a transaction lists what it changed and no more, a write in place too", async () => {
  const graph = await counter();
  graph.begin();
  expect([...changesOf(graph, { sinceBegin: true })]).toEqual([]);
  const values = { kind: "int", data: Float64Array.of(2) };
  await graph.atomically(() => graph.nodes.setEach(Int32Array.of(0), "n", values));
  const column = { element: "node", role: "attribute", name: "n" };
  expect([...changesOf(graph, { sinceBegin: true })]).toEqual([{ kind: "set", column, ids: Int32Array.of(0), values }]);
});

test("a copy enforces a constraint whose index it has not built", async () => {
  const graph = await counter();
  await graph.atomically(() => {
    graph.nodes.set(graph.nodes.add(graph.nodes.codeFor(["A"])), "n", 2n);
    graph.addIndex({ name: "one", element: "node", label: "A", attributes: ["n"], unique: true });
  });
  const copy = new Graph();
  applyChanges(copy, changesOf(graph));
  const clash = () => copy.nodes.setEach(Int32Array.of(0), "n", { kind: "int", data: Float64Array.of(2) });
  await expect(copy.atomically(clash)).rejects.toThrow("both have label `A` and n = 2");
});

test.each(["commit", "rollback"])("%s needs a transaction", (end) => {
  expect(() => new Graph()[end]()).toThrow("no transaction is open");
});
