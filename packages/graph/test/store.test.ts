import { describe, expect, test } from "@jest/globals";
import { Exporter, Graph, Neighbours, NodeRef, PathRef, statisticsOf, type Value, vectorOf } from "../src/internal.js";

/** Nodes 0 to size - 1, labelled A, each with an edge to the next. */
function chain(size: number): Graph {
  const graph = new Graph();
  for (let id = 0; id < size; id++) graph.nodes.add(graph.nodes.codeFor(["A"]));
  for (let id = 1; id < size; id++) graph.edges.add(graph.edges.codeFor("next"), id - 1, id);
  return graph;
}

describe("building a graph", () => {
  test("nodes and edges come with their attributes", () => {
    const graph = chain(1);
    const town = graph.addNode(["Town"], { name: "Ely" });
    const road = graph.addEdge("road", 0, town, { km: 3n });
    expect([graph.nodes.labelsOf(town), graph.nodes.get(town, "name")]).toEqual([["Town"], "Ely"]);
    expect([graph.edges.targetOf(road), graph.edges.get(road, "km")]).toEqual([town, 3n]);
  });

  test("what is refused leaves nothing behind", () => {
    const graph = chain(2);
    graph.removeNode(1);
    expect(() => graph.addEdge("road", 0, 1)).toThrow("node 1: it has been deleted");
    expect(() => graph.addEdge("road", 7, 0)).toThrow("node 7: there is none with that id");
    expect(() => graph.nodes.set(7, "name", "Ely")).toThrow("there is none with that id");
    expect(() => graph.addNode(["Town"], { name: "Ely", at: new Map() })).toThrow("cannot hold a value of type map");
    expect([graph.nodes.count, graph.edges.count]).toEqual([1, 0]);
  });
});

describe("attributes", () => {
  test("one attribute stays unboxed on each group of nodes that agrees on its kind", () => {
    const { nodes } = chain(4);
    nodes.setEach(nodes.ids(), "x", vectorOf([1n, null, "a", "b"]));
    const kinds = [
      [0, 1],
      [2, 3],
      [0, 2],
    ].map((ids) => nodes.gather(Int32Array.from(ids), "x").kind);
    expect(kinds).toEqual(["int", "string", "boxed"]);
  });

  test("a bulk load merges its strings with those that the column has", () => {
    const { nodes } = chain(5);
    nodes.set(0, "x", "b");
    nodes.column("x").load(1, { kind: "string", data: Int32Array.of(0, -1, 1, 0), dictionary: ["a", "b"] });
    expect(nodes.gather(nodes.ids(), "x")).toEqual({
      kind: "string",
      data: Int32Array.of(0, 1, -1, 0, 1),
      dictionary: ["b", "a"],
    });
  });

  test("a bulk load over ids that have values replaces only the rows that it gives", () => {
    const { nodes } = chain(2);
    nodes.setEach(nodes.ids(), "x", vectorOf(["a", "b"]));
    nodes.column("x").load(0, vectorOf([1n, null]));
    expect([nodes.get(0, "x"), nodes.get(1, "x")]).toEqual([1n, "b"]);
  });

  test.each<[string, Value]>([
    ["map", new Map()],
    ["node", new NodeRef(0)],
    ["path", [[new PathRef([0], [])]]],
  ])("a %s cannot be stored", (kind, value) => {
    expect(() => chain(1).nodes.set(0, "x", value)).toThrow(`cannot hold a value of type ${kind}`);
  });

  test("a removed node cannot be changed, and the message gives its key", () => {
    const graph = chain(1);
    graph.nodes.keys.set(0, "ada");
    graph.removeNode(0);
    expect(() => graph.nodes.set(0, "x", 1n)).toThrow('cannot set `x` on node 0 (key "ada"): it has been deleted');
    expect(() => graph.relabel(0, [])).toThrow("it has been deleted");
  });
});

describe("transactions", () => {
  test("a rollback takes back keys, new attributes and indexes, and frees the ids", async () => {
    const graph = chain(1);
    const failing = graph.atomically(() => {
      graph.nodes.keys.set(graph.nodes.add(graph.nodes.codeFor([])), "ada");
      graph.addIndex({ name: "i", element: "node", label: "A", attributes: ["x"], unique: false });
      throw new Error("stop");
    });
    await expect(failing).rejects.toThrow("stop");
    const id = graph.nodes.add(graph.nodes.codeFor([]));
    expect([id, graph.nodes.keyOf(id), graph.nodes.attributeNames(), graph.indexes]).toEqual([1, undefined, [], []]);
  });

  test("a second one is refused while the first is open, and does not disturb it", async () => {
    const graph = chain(1);
    await graph.atomically(async () => {
      graph.nodes.set(0, "x", 1n);
      await expect(graph.atomically(() => undefined)).rejects.toThrow("already running");
    });
    expect(graph.nodes.get(0, "x")).toBe(1n);
  });
});

test("a write between two reads does not rebuild the adjacency", () => {
  const { edges } = chain(2000);
  const [adjacency, neighbours] = [edges.adjacency("next", "outgoing"), new Neighbours()];
  adjacency?.read(0, neighbours);
  const arrays = neighbours.edges;
  const added = edges.add(edges.codeFor("next"), 5, 0);
  adjacency?.read(5, neighbours);
  expect([...neighbours.edges.subarray(neighbours.start, neighbours.end)]).toEqual([added, 5]);
  adjacency?.read(0, neighbours);
  expect(neighbours.edges).toBe(arrays);
});

test("statistics count elements and tell a key from a category", () => {
  const graph = chain(5000);
  for (const id of graph.nodes.ids()) {
    graph.nodes.set(id, "key", BigInt(id));
    graph.nodes.set(id, "category", BigInt(id % 7));
  }
  const { count, distinctValues } = statisticsOf(graph);
  expect([count("node"), count("edge", "next"), count("node", "absent")]).toEqual([5000, 4999, 0]);
  expect(distinctValues("node", "A", "key")).toBeCloseTo(5000);
  expect(distinctValues("node", undefined, "category")).toBe(7);
});

describe("Exporter", () => {
  test("ints are numbers while that is exact, or always bigints", () => {
    const values = [1n, 2n ** 53n, new Map([["__proto__", 2n]])];
    const [small, large, map] = new Exporter(new Graph(), "number").value(values) as object[];
    expect([small, large, Object.entries(map)]).toEqual([1, 2n ** 53n, [["__proto__", 2]]]);
    expect(new Exporter(new Graph(), "bigint").value(1n)).toBe(1n);
  });

  test("a path holds copies of its nodes and edges", () => {
    const graph = chain(2);
    graph.nodes.keys.set(0, "ada");
    graph.nodes.set(0, "x", "before");
    const path = new Exporter(graph, "number").value(new PathRef([0, 1], [0]));
    graph.nodes.set(0, "x", "after");
    expect(path).toEqual({
      nodes: [
        { id: 0, key: "ada", labels: ["A"], properties: { x: "before" } },
        { id: 1, labels: ["A"], properties: {} },
      ],
      edges: [{ id: 0, label: "next", source: 0, target: 1, properties: {} }],
    });
  });
});
