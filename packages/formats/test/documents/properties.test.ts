import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { QueryError } from "@minigql/diagnostics";
import { Graph, parseTemporal, type Value } from "@minigql/graph";
import fc from "fast-check";
import { readGraph } from "../../src/index.js";
import { dump, load, SEED, source } from "../support.js";
import { contentOf, EXTENSIONS, written } from "./support.js";

const PIECES = [..."\"'\\\n\r\t <&>=:;#[]\0\x1b\x85é😀\ud800\uffff", "&amp;", "\\N", "]]>", "a", "7"];
const WORDS =
  "id label labels labelV labelE source dir key weight directed minigql minigql_key edge node 007 NaN image";
const text = fc.oneof(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join("")),
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.constantFrom(...WORDS.split(" "), "__proto__", "2024-02-29", "_networkx_list_start", '\\"é'.repeat(1500)),
);
const scalar = fc.oneof<fc.Arbitrary<Value>[]>(
  text,
  fc.boolean(),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  fc.oneof(fc.double(), fc.constantFrom(1, -0, 1e21, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY)),
  fc.constantFrom(
    parseTemporal("date", "2024-02-29"),
    parseTemporal("time", "18:30-03:30"),
    parseTemporal("datetime", "2023-10-29T02:30+01:00[Europe/Warsaw]"),
    parseTemporal("duration", "P1M-2DT0.5S"),
  ),
);
const list = fc.array(fc.oneof(scalar, fc.constant(null), fc.array(scalar, { maxLength: 2 })), { maxLength: 3 });
const name = fc.oneof(fc.constantFrom("a", "b"), text);
const attributes = fc.array(fc.tuple(name, fc.oneof(text, scalar, scalar, list)), { maxLength: 3 });
const node = fc.record({ key: fc.option(text), labels: fc.array(name, { maxLength: 2 }), attributes });
const edge = fc.record({ from: fc.nat(), to: fc.nat(), label: name, undirected: fc.boolean(), attributes });

const graphs = fc
  .tuple(fc.array(node, { minLength: 1, maxLength: 4 }), fc.array(edge, { maxLength: 4 }), fc.boolean())
  .map(([nodes, edges, hasGap]) => {
    const graph = new Graph();
    for (const { key, labels, attributes } of nodes) {
      const id = graph.nodes.add(graph.nodes.codeFor(labels));
      graph.nodes.keys.set(id, key);
      for (const [name, value] of attributes) graph.nodes.set(id, name, value);
    }
    for (const { from, to, label, undirected, attributes } of edges) {
      const id = graph.edges.add(graph.edges.codeFor(label), from % nodes.length, to % nodes.length, undirected);
      for (const [name, value] of attributes) graph.edges.set(id, name, value);
    }
    if (hasGap) graph.removeNode(0);
    return graph;
  });

describe.each(EXTENSIONS)("%s", (extension) => {
  test("any graph is written without control codes and reads back the same", async () => {
    await fc.assert(
      fc.asyncProperty(graphs, fc.integer({ min: 1, max: 300 }), async (graph, chunkSize) => {
        const text = await written(graph, extension);
        expect(text).not.toMatch(/(?![\t\n])\p{Cc}/u);
        const copy = new Graph();
        expect(await readGraph(copy, [source("copy", text, chunkSize)])).toEqual([]);
        expect(contentOf(copy)).toBe(contentOf(graph));
      }),
      SEED,
    );
  });

  test("declarations and constraints read back", async () => {
    const graph = new Graph();
    const days = { name: "days", type: { kind: "list", element: { kind: "date" } }, optional: true } as const;
    graph.declare({ nodeTypes: [{ label: "A", attributes: [days], declared: true }], relationTypes: [] });
    graph.addIndex({ name: "one", element: "node", label: "A", attributes: ["days"], unique: true });
    const copy = await load(source("copy", await written(graph, extension)));
    expect([copy.schema(), copy.indexes]).toEqual([graph.schema(), graph.indexes]);
  });

  test("a cut or damaged file gives a graph, or a fault with its place and no change", async () => {
    const folder = new URL("../../fixtures/documents/read/", import.meta.url);
    const names = readdirSync(folder).filter((name) => name.endsWith(`.${extension}`));
    const samples = names.map((name) => readFileSync(new URL(name, folder), "utf8"));
    samples.push(await written(await load(source("sample", samples[0])), extension));
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", ...'"<>&/=[]{}\\\n-1x')), {
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...samples),
        edits,
        fc.option(fc.nat(), { freq: 2 }),
        async (sample, edits, end) => {
          const damaged = edits
            .reduce(
              (text, [at, cut, added]) =>
                text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
              sample,
            )
            .slice(0, end === null ? undefined : end % sample.length);
          const graph = await load(source("old.dot", "digraph { x -> y }"));
          const before = dump(graph);
          const outcome = await readGraph(graph, [source(`g.${extension}`, damaged)]).catch((error) => error);
          if (Array.isArray(outcome)) return;
          expect(outcome).toBeInstanceOf(QueryError);
          const [{ code, file, line }] = outcome.diagnostics;
          expect([file, code === "UnknownFormat" || line > 0, dump(graph)]).toEqual([`g.${extension}`, true, before]);
        },
      ),
      { ...SEED, numRuns: 260 },
    );
  });
});
