import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "@jest/globals";
import { build } from "esbuild";
import { open, toGraphology } from "../../src/index.js";
import { cypherRows, failureOf, openWith } from "../support/queries.js";

const Graphology = createRequire(import.meta.url)("graphology");

const ISLES = `CREATE (a:Isle:Port {name: 'Unst', area: 2.0, big: 9007199254740993, day: date('2020-01-02'), xs: [1]}),
  (b:Isle:Port {area: 2.5, odd: 0.0 / 0.0}), (a)-[:FERRY {label: 'slow'}]->(b), (a)-[:FERRY]->(b), (b)-[:ROAD]->(b)`;

async function imported(inputs, options = {}) {
  const db = await open();
  await db.import(inputs, options);
  return db;
}

const exactly = (db) => db.subgraph(undefined, { integers: "bigint" });

describe("files in memory", () => {
  const CSV = "id,area\nunst,120\n";
  const bytes = new TextEncoder().encode(CSV);

  test.each([[CSV], [bytes], [bytes.buffer]])(
    "are text or bytes, and their name gives a label (%#)",
    async (content) => {
      expect((await (await imported({ name: "Isle.csv", content })).schema()).text).toBe(
        "(:Isle {id string, area int})",
      );
      expect((await (await imported({ content })).schema()).text).toBe("(:Node {id string, area int})");
    },
  );

  test("a fault has their name and line", async () => {
    const failure = await failureOf(imported({ name: "Isle.csv", content: `${CSV}unst,1\n` }));
    expect(failure).toMatchObject({ code: "DuplicateId", file: "Isle.csv", line: 3 });
  });

  test.each(["g.json", "g.json.gz", "g.cypher", "g.graphml", "g.csv"])("%s is written and read back", async (name) => {
    const db = await openWith("CREATE (:Isle {area: 2.0})-[:FERRY {km: 3}]->(:Port {day: date('2020-01-02')})");
    const copy = await imported((await db.serialize(name)).files);
    expect((await copy.schema()).text).toBe((await db.schema()).text);
  });

  test("progress rises to the size of all the files", async () => {
    const seen = [];
    const files = [{ name: "a.cypher", content: "CREATE ()" }, { content: CSV }];
    await imported(files, { onProgress: (progress) => seen.push(progress) });
    expect(seen.map(({ bytes }) => bytes)).toEqual(seen.map(({ bytes }) => bytes).sort((a, b) => a - b));
    expect(seen.at(-1)).toEqual({ bytes: CSV.length + 9, totalBytes: CSV.length + 9 });
  });

  test.each([
    [{ content: 7 }],
    [{ name: "", content: "" }],
    [{ nodes: 1 }],
    [{ nodes: [], edges: 1 }],
    [new Graphology()],
  ])("what is no graph is refused (%#)", async (input) =>
    expect(await failureOf(imported(input))).toMatchObject({ code: "InvalidArgument" }),
  );
});

describe("nodes and edges", () => {
  test.each(["number", "bigint"])("a subgraph with integers as %s comes back the same", async (integers) => {
    const db = await openWith(ISLES);
    const copy = await imported(await db.subgraph(undefined, { integers }), { integers });
    expect(await exactly(copy)).toEqual(await exactly(db));
  });

  test("plain objects are read as node-link JSON is", async () => {
    const db = await imported({
      nodes: [{ id: "unst", labels: ["Isle"], seen: new Date(0) }, { id: "yell" }],
      edges: [{ source: "unst", target: "yell", label: "FERRY", km: 3 }],
    });
    expect(await cypherRows(db, "MATCH (a:Isle)-[e:FERRY]->(b) RETURN a.seen.year, e.km, key(b)")).toEqual([
      [1970, 3, "yell"],
    ]);
  });

  test("an edge added to a subgraph by hand keeps all its members", async () => {
    const { nodes } = await (await openWith("CREATE (), ()")).subgraph();
    const db = await imported({ nodes, edges: [{ source: 0, target: 1, type: "FERRY", km: 3 }] });
    expect((await db.schema()).text).toBe("(:Node {})\n(:Node) -[:FERRY {km int}]-> (:Node)");
  });

  test("a fault names the element, and changes nothing", async () => {
    const db = await open();
    const nodes = [{ id: "a" }, { id: "b" }];
    const edges = [
      { source: "a", target: "b" },
      { source: "a", target: "c" },
    ];
    expect(await failureOf(db.import({ nodes, edges }))).toMatchObject({
      code: "MissingNode",
      file: "<objects>",
      line: 4,
    });
    expect((await failureOf(db.import({ nodes: [...nodes, { id: "c", f: () => 1 }] }))).message).toMatch(
      /^`nodes\[2\]` holds/,
    );
    expect((await db.schema()).nodeCount).toBe(0);
  });
});

describe("graphology", () => {
  test("a graph goes there and comes back the same", async () => {
    const db = await openWith(ISLES);
    const graph = Graphology.from(toGraphology(await db.subgraph()));
    expect([graph.type, graph.multi, graph.order, graph.size]).toEqual(["directed", true, 2, 3]);
    expect(await exactly(await imported(graph.export()))).toEqual(await exactly(db));
  });

  test.each(["undirected", "mixed"])("its own %s graph keeps its keys and directions", async (type) => {
    const graph = new Graphology({ type });
    graph.mergeUndirectedEdge("unst", "yell", { km: 1.5 });
    graph.mergeEdge("yell", "foula");
    graph.setNodeAttribute("unst", "area", 120);
    const back = Graphology.from(toGraphology(await (await imported(graph.export())).subgraph()));
    expect([back.type, back.multi, back.nodes()]).toEqual([type, false, ["unst", "yell", "foula"]]);
    expect(back.getUndirectedEdgeAttributes("yell", "unst")).toEqual({ ":label": "edge", km: 1.5 });
    expect(back.getNodeAttribute("unst", "area")).toBe(120);
  });

  test("what is added there comes back too", async () => {
    const graph = Graphology.from(toGraphology(await (await openWith("CREATE (:Isle)")).subgraph()));
    graph.mergeEdge("0", "yell");
    const db = await imported(graph.export());
    expect(await cypherRows(db, "MATCH (:Isle)-[e]->(b) RETURN type(e), key(b)")).toEqual([["edge", "yell"]]);
  });
});

test("the engine bundles for a browser, and runs where nothing of Node.js is", async () => {
  const contents = `import { open } from "./dist/index.js";
    globalThis.done = (async () => {
      const db = await open();
      await db.import([{ name: "Isle.csv", content: "id\\nunst\\n" }, { content: "CREATE (:Isle {id: 'yell'})" }]);
      const found = [await db.import("isles.csv").catch((error) => error.diagnostics[0].code)];
      for (const name of ["g.json.gz", "g.cypher.gz", "g.graphml", "g.dot", "g.csv"]) {
        const copy = await open();
        await copy.import((await db.serialize(name)).files);
        found.push((await copy.query('match (i: Isle) where i.id =~ "y.*" return i.id')).rows);
      }
      return found.join();
    })();`;
  const resolveDir = fileURLToPath(new URL("../..", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: "browser",
    write: false,
  });
  const page = `const web = { TextEncoder, TextDecoder, Blob, ReadableStream, CompressionStream, DecompressionStream,
      MessageChannel, structuredClone, performance, setTimeout, clearTimeout };
    require("node:vm").runInNewContext(require("node:fs").readFileSync(0, "utf8"), web);
    web.done.then(console.log);`;
  const printed = execFileSync(process.execPath, ["-e", page], { input: outputFiles[0].text, encoding: "utf8" });
  expect(printed).toBe("FileAccessDenied,yell,yell,yell,yell,yell\n");
});
