import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { cypherRows, failureOf, openWith } from "../support/queries.js";

const scratch = mkdtempSync(join(tmpdir(), "minigql-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function write(name, text) {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

describe("import and export", () => {
  const nodes = write("isles/nodes.csv", "id:ID,:LABEL,area:int\nfoula,Isle,13\nunst,Isle,120\n");
  const edges = write("isles/edges.csv", ":START_ID,:END_ID,:TYPE\nfoula,unst,ferry\n");

  test.each([
    ["a folder", dirname(nodes)],
    ["a list of files", [edges, nodes]],
  ])("%s gives a graph with a schema that queries are checked against", async (_, paths) => {
    const db = await open();
    expect(await db.import(paths)).toEqual({ warnings: [] });
    const { rows } = await db.query("match (a: Isle) -[:ferry]-> (b: Isle) return a, b.area");
    expect(rows).toMatchObject([[{ key: "foula" }, 120]]);
    expect(await failureOf(db.query("match (a: Isle) return a.aera"))).toMatchObject({ code: "UnknownAttribute" });
  });

  test("an import that fails adds nothing, and names the file and the line", async () => {
    const db = await open();
    const broken = write("broken.csv", ":START_ID,:END_ID,:TYPE\nfoula,unst,ferry\nfoula,yell,ferry\n");
    expect(await failureOf(db.import([nodes, broken]))).toMatchObject({ phase: "input", file: broken, line: 3 });
    expect(await db.schema()).toMatchObject({ nodeCount: 0, edgeCount: 0 });
  });

  test("an exported graph comes back the same", async () => {
    const db = await openWith(`CREATE (a:A:B {big: 9007199254740993, whole: 2.0, day: date('2020-01-02'), xs: ['é']}),
      (a)-[:R {w: 1}]->(b), (a)-[:R]->(b), (b)-[:S]->(b)`);
    const path = join(scratch, "copy.json");
    expect(await db.export(path)).toEqual({ warnings: [] });
    const copy = await open();
    await copy.import(path);
    const query = "MATCH (a)-[e]->() RETURN labels(a), properties(a), e ORDER BY id(e)";
    const [actual, expected] = await Promise.all(
      [copy, db].map((one) => cypherRows(one, query, { integers: "bigint" })),
    );
    expect(actual).toEqual(expected);
  });

  test.each([
    ["import", join(scratch, "absent.csv")],
    ["import", 7],
    ["import", [""]],
    ["export", join(scratch, "graph.unknown")],
    ["export", join(nodes, "graph.json")],
    ["export", undefined],
  ])("%s refuses a bad path (%#)", async (method, path) => {
    expect(await failureOf((await open())[method](path))).toMatchObject({ phase: "input" });
  });

  test("a graph can be saved back to the file that it came from", async () => {
    const path = join(scratch, "again.json");
    await (await openWith("CREATE (:A)")).export(path);
    const db = await open();
    await db.import(path);
    await db.query("create (a: A)");
    await db.export(path);
    expect(JSON.parse(readFileSync(path, "utf8")).nodes).toHaveLength(2);
  });

  test("no other file that was read is written over, under any name or as one of several", async () => {
    const db = await open();
    const input = write("own-nodes.csv", "id\nfoula\n");
    symlinkSync(input, join(scratch, "link.json"));
    await db.import(input);
    for (const name of ["own.csv", "link.json"])
      expect(await failureOf(db.export(join(scratch, name)))).toMatchObject({ code: "FileNotWritable" });
    expect(readFileSync(input, "utf8")).toBe("id\nfoula\n");
  });

  test("`schema` counts a node under each of its labels, and an edge under each pair of them", async () => {
    const db = await openWith(
      "CREATE (a:A:B)-[:R]->(b), (a)-[:R]->(b), (:A)-[:R]->(b), (c:A)-[:R]->(b) DETACH DELETE c",
    );
    const { schema, counts } = await db.schema();
    expect(schema.nodeTypes.map(({ label }, at) => `${label} ${counts.nodeTypes[at]}`).sort()).toEqual([
      "A 2",
      "B 1",
      "Node 1",
    ]);
    expect(schema.relationTypes.map(({ source }, at) => `${source} ${counts.relationTypes[at]}`).sort()).toEqual([
      "A 3",
      "B 2",
    ]);
  });

  test("`subgraph` gives the nodes that exist among those asked for, and the edges between them", async () => {
    const db = await openWith("CREATE ()-[:R]->()-[:R]->()");
    expect(await db.subgraph([1, 2, 9])).toMatchObject({ nodes: [{ id: 1 }, { id: 2 }], edges: [{ id: 1 }] });
  });
});

describe("fileRoot", () => {
  const fileRoot = join(scratch, "allowed");
  const outside = write("allowed-not/rows.csv", "outside\n");
  write("allowed/below/rows.csv", "inside\n");
  symlinkSync(dirname(outside), join(fileRoot, "link"), "junction");
  const load = async (file, options) =>
    cypherRows(await open(), "LOAD CSV FROM $file AS row RETURN row[0]", { params: { file }, ...options });

  test.each(["below/rows.csv", "file:///below/rows.csv"])("lets a query read %s", async (file) => {
    expect(await load(file, { fileRoot })).toEqual([["inside"]]);
  });

  test("must be given for a query to read any file", async () => {
    expect(await failureOf(load(outside))).toMatchObject({ code: "FileAccessDenied" });
  });

  test.each([
    ["by going up", "../allowed-not/rows.csv"],
    ["by going up in a URL", "file:///%2e%2e/allowed-not/rows.csv"],
    ["through a link", "link/rows.csv"],
    ["by its full path", outside],
  ])("keeps a query from reading a file outside it %s", async (_, file) => {
    expect((await failureOf(load(file, { fileRoot }))).code).toMatch(/^File(AccessDenied|NotFound)$/);
  });

  test("a missing file is named", async () => {
    expect((await failureOf(load("absent.csv", { fileRoot }))).message).toContain("absent.csv");
  });
});
