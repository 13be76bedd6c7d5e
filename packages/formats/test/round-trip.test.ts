import { gunzipSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import { Graph } from "@minigql/graph";
import fc from "fast-check";
import { readGraph, writeGraph } from "../src/index.js";
import { graphs, int, text } from "./random-graphs.js";
import { bytesOf, dump, failure, load, SEED, schemaText, source, sourcesOf } from "./support.js";

const chunkSize = fc.integer({ min: 1, max: 300 });

test("any graph written as JSON is valid JSON and reads back the same", async () => {
  await fc.assert(
    fc.asyncProperty(graphs, chunkSize, async (graph, size) => {
      const { files, warnings } = writeGraph(graph, "g.json");
      const bytes = await bytesOf(files[0].chunks);
      expect(JSON.parse(String(bytes)).nodes).toHaveLength(graph.nodes.count);
      const copy = new Graph();
      expect([...warnings, ...(await readGraph(copy, [source("g.json", bytes, size)]))]).toEqual([]);
      expect([dump(copy), schemaText(copy)]).toEqual([dump(graph), schemaText(graph)]);
    }),
    SEED,
  );
});

test.each(["g.json", "g.csv"])("declarations and constraints are read back from %s", async (name) => {
  const graph = await load(source("A.csv", ":ID\na"));
  const tags = { name: "tags", type: { kind: "list", element: { kind: "date" } }, optional: true } as const;
  graph.declare({
    nodeTypes: [{ label: "A", attributes: [tags], declared: true }],
    relationTypes: [{ source: "A", label: "r", target: "A", attributes: [], declared: true }],
  });
  graph.addIndex({ name: "one", element: "node", label: "A", attributes: ["tags"], unique: true });
  const copy = await load(...(await sourcesOf(writeGraph(graph, name).files)));
  expect([copy.schema(), copy.indexes]).toEqual([graph.schema(), graph.indexes]);
});

test("a name that ends in .gz gives gzip, which reads back", async () => {
  const rows = Array.from({ length: 3000 }, (_, id) => `${id},${(id * 7919) % 3000}`);
  const graph = await load(source("edges.csv", ["source,target", ...rows].join("\n")));
  const packed = await bytesOf(writeGraph(graph, "G.JSON.GZ").files[0].chunks);
  expect(String(gunzipSync(packed))).toBe(String(await bytesOf(writeGraph(graph, "g.json").files[0].chunks)));
  expect(dump(await load(source("g.json.gz", packed)))).toBe(dump(graph));
});

test.each(["g.xlsx", "g.tsv", "g.gz"])("%s names no format that can be written", async (file) => {
  const diagnostic = await failure((async () => writeGraph(new Graph(), file))());
  expect(diagnostic).toMatchObject({ code: "UnknownFormat", file, hint: expect.stringContaining("`.json`") });
});

test("any values in typed CSV columns are read exactly", async () => {
  const rows = fc.array(
    fc.tuple(
      fc.option(int),
      fc.option(fc.double()),
      fc.option(fc.boolean()),
      text.filter((text) => !text.includes("\0")),
    ),
    {
      minLength: 1,
    },
  );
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

test("a cell that was edited counts over the exact value beside it", async () => {
  const graph = await load(source("g.json", '{"nodes": [{"id": "a", "size": 5}, {"id": "b", "size": "big"}]}'));
  const edited = String(await bytesOf(writeGraph(graph, "g.csv").files[0].chunks)).replace(",5,", ",small,");
  expect((await load(source("nodes.csv", edited))).nodes.get(0, "size")).toBe("small");
});
