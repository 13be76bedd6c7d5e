import { gunzipSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import { Graph, parseTemporal, type Value } from "@minigql/graph";
import fc from "fast-check";
import { readGraph, writeGraph } from "../src/index.js";
import { bytesOf, dump, failure, load, SEED, schemaText, source } from "./support.js";

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.constantFrom("NaN", "2024-02-29", "\ud800", '"\\', "id", "properties", "__proto__", "$date", "Node"),
);
const int = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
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
const chunkSize = fc.integer({ min: 1, max: 300 });

const graphs = fc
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

test("any graph written as JSON is valid JSON and reads back the same", async () => {
  await fc.assert(
    fc.asyncProperty(graphs, chunkSize, async (graph, size) => {
      const { chunks, warnings } = writeGraph(graph, "g.json");
      const bytes = await bytesOf(chunks);
      expect(JSON.parse(String(bytes)).nodes).toHaveLength(graph.nodes.count);
      const copy = new Graph();
      expect([...warnings, ...(await readGraph(copy, [source("g.json", bytes, size)]))]).toEqual([]);
      expect([dump(copy), schemaText(copy)]).toEqual([dump(graph), schemaText(graph)]);
    }),
    SEED,
  );
});

test("declarations and constraints are written and read back", async () => {
  const graph = new Graph();
  const tags = { name: "tags", type: { kind: "list", element: { kind: "date" } }, optional: true } as const;
  graph.declare({
    nodeTypes: [{ label: "A", attributes: [tags], declared: true }],
    relationTypes: [{ source: "A", label: "r", target: "A", attributes: [], declared: true }],
  });
  graph.addIndex({ name: "one", element: "node", label: "A", attributes: ["tags"], unique: true });
  const copy = await load(source("g.json", await bytesOf(writeGraph(graph, "g.json").chunks)));
  expect([copy.schema(), copy.indexes]).toEqual([graph.schema(), graph.indexes]);
});

test("a name that ends in .gz gives gzip, which reads back", async () => {
  const rows = Array.from({ length: 3000 }, (_, id) => `${id},${(id * 7919) % 3000}`);
  const graph = await load(source("edges.csv", ["source,target", ...rows].join("\n")));
  const packed = await bytesOf(writeGraph(graph, "G.JSON.GZ").chunks);
  expect(String(gunzipSync(packed))).toBe(String(await bytesOf(writeGraph(graph, "g.json").chunks)));
  expect(dump(await load(source("g.json.gz", packed)))).toBe(dump(graph));
});

test.each(["g.xlsx", "g", "g.gz"])("%s names no format that can be written", async (file) => {
  const diagnostic = await failure((async () => writeGraph(new Graph(), file))());
  expect(diagnostic).toMatchObject({ code: "UnknownFormat", file, hint: "end the name in `.json`" });
});

test("any values in typed CSV columns are read exactly", async () => {
  const rows = fc.array(fc.tuple(fc.option(int), fc.option(fc.double()), fc.option(fc.boolean()), text), {
    minLength: 1,
  });
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom(",", ";", "\t", "|"), chunkSize, async (rows, delimiter, size) => {
      const lines = rows.map(([int, float, bool, text], id) => {
        return [id, int, Object.is(float, -0) ? "-0" : float, bool, `"${text.replaceAll('"', '""')}"`].join(delimiter);
      });
      const header = [":ID", "a:long", "b:double", "c:boolean", "d:string"].join(delimiter);
      const { nodes } = await load(source("nodes.csv", [header, ...lines].join("\n"), size));
      const stored = rows.map(([int, float, bool, text]) => [int, float, bool, String(Buffer.from(text)) || null]);
      expect(rows.map((_, id) => [..."abcd"].map((name) => nodes.get(id, name)))).toEqual(stored);
    }),
    SEED,
  );
});

test("an untyped column of any ints, or of any floats, is read exactly", async () => {
  const floats = fc.array(fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((float) => float + 0));
  const columns = fc.oneof(
    fc.array(int, { minLength: 1 }),
    floats.map((list) => [...list, 0.5]),
  );
  await fc.assert(
    fc.asyncProperty(columns, async (values) => {
      const { nodes } = await load(
        source("nodes.csv", ["id,a", ...values.map((value, id) => `${id},${value}`)].join("\n")),
      );
      expect(values.map((_, id) => nodes.get(id, "a"))).toEqual(values);
    }),
    SEED,
  );
});

test("a damaged file is read or refused, and never crashes the reader", async () => {
  const table = 'id:ID(P),born:date,tags:int[],:LABEL\n1,2020-01-02,"1;2",A\n2,,3,B\n';
  const json = String(await bytesOf(writeGraph(await load(source("p.csv", table)), "g.json").chunks));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", ...'",:[]{}\n\\1x')), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(table, json), edits, async (original, edits) => {
      const damaged = edits.reduce((text, [place, cut, added]) => {
        return text.slice(0, place % text.length) + added + text.slice((place % text.length) + cut);
      }, original);
      const graph = new Graph();
      const error = await readGraph(graph, [source("file", damaged)]).catch((error) => error);
      if (!Array.isArray(error)) expect([error.name, graph.nodes.count]).toEqual(["QueryError", 0]);
    }),
    { ...SEED, numRuns: 600 },
  );
});
