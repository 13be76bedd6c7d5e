import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { QueryError } from "@minigql/diagnostics";
import type { Graph, Value } from "@minigql/graph";
import fc from "fast-check";
import { FORMATS } from "../src/formats/formats.js";
import { readGraph, writeGraph } from "../src/index.js";
import { graphs, modestGraphs } from "./random-graphs.js";
import { bytesOf, dump, load, SEED, schemaText, source, sourcesOf, spell } from "./support.js";

const WRITABLE = FORMATS.filter((format) => format.write || format.writeSeveral).map(
  ({ extensions }) => `g.${extensions[0]}`,
);

/** What a graph holds, whatever the order of its nodes, edges and attributes. */
function content({ nodes, edges }: Graph) {
  const sorted = (attributes: Map<string, Value>) =>
    [...attributes].map(([name, value]) => [name, spell(value)]).sort();
  const node = (id: number) => JSON.stringify([nodes.keyOf(id), nodes.labelsOf(id), sorted(nodes.attributesOf(id))]);
  const edge = (id: number) => {
    const ends = [edges.sourceOf(id), edges.targetOf(id)].map(node);
    return JSON.stringify([ends, edges.labelOf(id), edges.isUndirected(id), sorted(edges.attributesOf(id))]);
  };
  return [[...nodes.ids()].map(node).sort(), [...edges.ids()].map(edge).sort()];
}

test.each(WRITABLE)("%s reads back as the same graph, or a warning says what it cannot hold", async (name) => {
  let exact = 0;
  await fc.assert(
    fc.asyncProperty(fc.oneof(graphs, modestGraphs), async (graph) => {
      const { files, warnings } = writeGraph(graph, name);
      const copy = await load(...(await sourcesOf(files)));
      expect([copy.nodes.count, copy.edges.count]).toEqual([graph.nodes.count, graph.edges.count]);
      if (warnings.length > 0) return;
      exact++;
      expect(content(copy)).toEqual(content(graph));
    }),
    SEED,
  );
  expect(exact).toBeGreaterThan(SEED.numRuns / 5);
});

test("CSV holds any graph exactly, also where it warns of what other programs will see", async () => {
  await fc.assert(
    fc.asyncProperty(graphs, async (graph) => {
      const copy = await load(...(await sourcesOf(writeGraph(graph, "g.csv").files)));
      expect(content(copy)).toEqual(content(graph));
    }),
    { ...SEED, numRuns: 120 },
  );
});

describe("a file that is cut short or changed gives a graph, or a diagnostic with its place and no change", () => {
  const urlOf = (path: string) => new URL(`../fixtures/${path}`, import.meta.url);
  const fixture = (path: string) => ({ path, chunks: [readFileSync(urlOf(path))] });
  const written = (name: string) => async () => {
    const { path, chunks } = fixture("narrowed/towns.json");
    return writeGraph(await load(source(path, chunks[0])), name).files;
  };
  /** Shapes that only other programs write. A folder is one graph. Documents have a test of their own. */
  const READ_ONLY = [
    "csv/dates.csv",
    "csv/gephi/",
    "csv/gremlin/",
    "csv/header-files/",
    "csv/neo4j-admin/",
    "csv/spreadsheet.csv",
    "edge-list/networkx.edgelist",
    "edge-list/out.konect",
    "edge-list/snap.txt",
    "edge-list/symmetric.mtx",
    "json/cytoscape-array.json",
    "json/cytoscape-desktop.cyjs",
    "json/d3-by-position.json",
    "json/graph-format.json",
    "json/graphology.json",
    "json/networkx-adjacency.json",
    "json/opra.json",
    "n4j/blocks.n4j",
    "parquet/gzip.parquet",
    "pg/four/",
    "rdf/garden.nt",
    "rdf/garden.owl",
    "rdf/garden.ttl",
    "rdf/literals.ttl",
  ];
  const pathsAt = (path: string) => (path.endsWith("/") ? readdirSync(urlOf(path)).map((name) => path + name) : [path]);
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.constantFrom(0, 1, 3, 1e6), fc.constantFrom("", ...'",:;[]{}<>&#\n\\ 19x\xff')),
    {
      minLength: 1,
      maxLength: 3,
    },
  );

  test.each([
    ...[...WRITABLE, "g.json.gz"].map((name) => [name, written(name)] as const),
    ...READ_ONLY.map((path) => [path, async () => pathsAt(path).map(fixture)] as const),
  ])("%s", async (_, make) => {
    const originals = await Promise.all(
      (await make()).map(async ({ path, chunks }) => [path, await bytesOf(chunks)] as const),
    );
    await fc.assert(
      fc.asyncProperty(fc.nat(originals.length - 1), edits, async (victim, edits) => {
        const sources = originals.map(([path, bytes], at) => {
          const text = (at === victim ? edits : []).reduce((text, [place, cut, added]) => {
            const start = place % (text.length + 1);
            return text.slice(0, start) + added + text.slice(start + cut);
          }, bytes.toString("latin1"));
          return source(path, Buffer.from(text, "latin1"));
        });
        const graph = await load(source("before.csv", "id,size\nold,1"));
        const before = [dump(graph), schemaText(graph)];
        const error = await readGraph(graph, sources).then(
          () => undefined,
          (error) => error,
        );
        if (error === undefined) return;
        if (!(error instanceof QueryError)) throw error;
        const [{ code, message, file, line }] = error.diagnostics;
        expect(sources.map(({ name }) => name)).toContain(file);
        // Only a fault of the file as a whole has no line.
        if (line === undefined && !/^the array .* is missing$/.test(message))
          expect(["UnknownFormat", "DamagedFile", "InvalidEncoding"]).toContain(code);
        expect([dump(graph), schemaText(graph)]).toEqual(before);
      }),
      SEED,
    );
  });
});
