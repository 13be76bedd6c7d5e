import { Graph, parseTemporal, type Value } from "@minigql/graph";
import fc from "fast-check";

const AWKWARD = ['say "hi"', "it's", "two\nlines", "<&>", "😀", "=1+1", "a,b", "back\\slash", "// #"];

export const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.constantFrom(...AWKWARD, "", " a ", "a;b", "a:int", "a\r\nb", "\0", "007"),
  fc.constantFrom("NaN", "2024-02-29", "\ud800", '"\\', "id", "properties", "__proto__", "$date", "Node"),
);
export const int = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
const float = fc.oneof(fc.double(), fc.constantFrom(1, -0, 1e21, 1e20, Number.NaN, Number.NEGATIVE_INFINITY));
const temporal = fc.constantFrom(
  parseTemporal("date", "2024-02-29"),
  parseTemporal("date", "-999999999-01-01"),
  parseTemporal("localtime", "18:30:05.000000001"),
  parseTemporal("time", "18:30-03:30"),
  parseTemporal("localdatetime", "2024-02-29T00:00"),
  parseTemporal("datetime", "2023-10-29T02:30+01:00[Europe/Warsaw]"),
  parseTemporal("duration", "P1M-2DT0.5S"),
);
const scalar = fc.oneof<fc.Arbitrary<Value>[]>(fc.boolean(), int, float, text, temporal);
const value = fc.oneof(
  scalar,
  scalar,
  fc.array(fc.oneof(scalar, fc.constant(null), fc.array(scalar)), { maxLength: 3 }),
);
const name = fc.oneof(fc.constantFrom("a", "b"), text);
const attributes = fc.array(fc.tuple(name, value), { maxLength: 3 });

export const graphs = fc
  .record({
    nodes: fc.array(fc.record({ key: fc.option(text), labels: fc.array(name, { maxLength: 2 }), attributes }), {
      minLength: 1,
    }),
    edges: fc.array(fc.record({ from: fc.nat(), to: fc.nat(), label: name, undirected: fc.boolean(), attributes })),
    removed: fc.array(fc.nat(), { maxLength: 2 }),
  })
  .map(({ nodes, edges, removed }) => {
    const graph = new Graph();
    for (const node of nodes) {
      const id = graph.nodes.add(graph.nodes.codeFor(node.labels));
      graph.nodes.keys.set(id, node.key);
      for (const [name, value] of node.attributes) graph.nodes.set(id, name, value);
    }
    for (const { from, to, label, undirected, attributes } of edges) {
      const id = graph.edges.add(graph.edges.codeFor(label), from % nodes.length, to % nodes.length, undirected);
      for (const [name, value] of attributes) graph.edges.set(id, name, value);
    }
    for (const node of removed) graph.removeNode(node % nodes.length);
    return graph;
  });

/** Graphs that fit even a narrow format, unless it cannot hold one of their awkward texts. */
export const modestGraphs = fc
  .record({
    nodes: fc.array(fc.tuple(fc.constantFrom("A", "B"), fc.constantFrom(...AWKWARD), fc.boolean()), {
      minLength: 1,
      maxLength: 3,
    }),
    edges: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.bigInt(-99n, 99n)), { maxLength: 3 }),
  })
  .map(({ nodes, edges }) => {
    const graph = new Graph();
    for (const [label, note, ok] of nodes) {
      const id = graph.nodes.add(graph.nodes.codeFor([label]));
      graph.nodes.keys.set(id, `k${id}`);
      graph.nodes.set(id, "note", note);
      graph.nodes.set(id, "ok", ok);
    }
    for (const [from, to, size] of edges) {
      graph.edges.set(graph.edges.add(graph.edges.codeFor("r"), from % nodes.length, to % nodes.length), "size", size);
    }
    return graph;
  });
