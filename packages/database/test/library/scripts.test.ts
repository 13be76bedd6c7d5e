import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { cypherRows, failureOf, openWith, settled } from "../support/queries.js";
import { forAll } from "../support/random.js";

const scratch = mkdtempSync(join(tmpdir(), "minigql-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function folder(files) {
  const root = mkdtempSync(join(scratch, "graph-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

async function imported(inputs, options = {}) {
  const db = await open();
  await db.import(inputs, options);
  return db;
}

const script = (content) => ({ name: "s.cypher", content });

const DUMP = `:begin
CREATE CONSTRAINT UNIQUE_IMPORT_NAME FOR (node:\`UNIQUE IMPORT LABEL\`) REQUIRE (node.\`UNIQUE IMPORT ID\`) IS UNIQUE;
:commit
CALL db.awaitIndexes(300);
:begin
UNWIND [{_id:0, properties:{name:"Föhr;"}}, {_id:1, properties:{name:"a
:commit
b"}}] AS row /* it's; */
CREATE (n:\`UNIQUE IMPORT LABEL\`{\`UNIQUE IMPORT ID\`: row._id}) SET n += row.properties SET n:Isle; // that's all
:commit
BEGIN
MATCH (a {\`UNIQUE IMPORT ID\`: 0}), (b {\`UNIQUE IMPORT ID\`: 1}) CREATE (a)-[:FERRY]->(b);;
COMMIT
SCHEMA AWAIT
MATCH (n:\`UNIQUE IMPORT LABEL\`) WITH n LIMIT 20000 REMOVE n:\`UNIQUE IMPORT LABEL\` REMOVE n.\`UNIQUE IMPORT ID\`;
DROP CONSTRAINT UNIQUE_IMPORT_NAME`;

describe("reading a script", () => {
  test.each([
    ["as it is", script(DUMP)],
    ["without a name", { content: DUMP }],
    ["packed", { name: "s.cypher.gz", content: gzipSync(DUMP) }],
    ["with a byte-order mark and CR LF", script(`\ufeff${DUMP.replaceAll("\n", "\r\n")}`)],
    ["with CR", script(DUMP.replaceAll("\n", "\r"))],
    ["in UTF-16", script(Buffer.from(`\ufeff${DUMP}`, "utf16le"))],
  ])("a dump %s builds its graph, and leaves no trace of its own label", async (_, file) => {
    const db = await open();
    expect(await db.import(file)).toEqual({ warnings: [] });
    expect((await db.schema()).text).toBe("(:Isle {name string})\n(:Isle) -[:FERRY]-> (:Isle)");
    expect(await cypherRows(db, "MATCH (a)-->(b) RETURN a.name, b.name")).toEqual([
      ["Föhr;", expect.stringMatching(/^a\s+:commit\s+b$/)],
    ]);
  });

  test.each([
    ["CREATE (:A);\n\n  CREATE (:B {x: });", { code: "UnexpectedSyntax", line: 3, column: 18 }],
    ["CREATE (:A);\nCREATE (:A); RETURN 1 / 0", { code: "DivisionByZero", line: 2, column: 21 }],
    ["CREATE (:A);\nCREATE (:B {x: 'open});\n", { code: "UnexpectedSyntax", line: 2 }],
    ["CREATE (:A);\n:use other\n", { code: "UnknownCommand", line: 2 }],
    ["CREATE (:A);\n:rollback\n", { code: "UnknownCommand", line: 2 }],
    ["CREATE (:A);\n/* CREATE (:B);", { code: "UnexpectedSyntax", line: 2 }],
    ['// minigql: {"keys":["a","b"]}\nCREATE (:A);', { code: "DamagedFile", line: 2 }],
    ["CREATE (:A);\nLOAD CSV FROM 'a.csv' AS row CREATE (:B)", { code: "FileAccessDenied", line: 2 }],
    [gzipSync(DUMP).subarray(0, 60), { code: "DamagedFile" }],
  ])("a fault has its place, and nothing of the import stays (%#)", async (content, fault) => {
    const db = await openWith("CREATE (:Old)");
    const before = await db.schema();
    const failure = await failureOf(db.import([{ name: "Town.csv", content: "id\n1\n" }, script(content)]));
    expect(failure).toMatchObject({ phase: "input", file: "s.cypher", ...fault });
    expect(await db.schema()).toEqual(before);
  });

  test("it sees the graph and the data files, and every id stays", async () => {
    const db = await openWith("CREATE (a:Gone)-[:R]->(:Old {n: 1}) DETACH DELETE a");
    const prepared = await db.prepare("MATCH (a)-[e]->(b) RETURN id(a), id(e), b", { dialect: "cypher" });
    await db.import([
      script("MATCH (o:Old {n: 1}), (t:Town) CREATE (o)-[:IN]->(t)"),
      { name: "Town.csv", content: "id\nely\n" },
    ]);
    expect((await prepared.run()).rows).toMatchObject([[1, 1, { id: 2, key: "ely" }]]);
  });

  test("declarations and constraints hold for it, but do not forbid other types", async () => {
    const file = script("CREATE (:Isle {area: 2});\nCREATE (:Port);\nCREATE (:Isle {area: 2.5})");
    const db = await imported(file, { declarations: "(:Isle {area float})" });
    expect((await db.schema()).text).toBe("(:Isle {area float})\n(:Port {})");
    expect(await failureOf(imported(file, { declarations: "(:Isle {area int})" }))).toMatchObject({ line: 3 });
    expect(await failureOf(imported(file, { declarations: "(:Port {name string})" }))).toMatchObject({ line: 2 });
    await db.query("CREATE CONSTRAINT FOR (i:Isle) REQUIRE i.area IS UNIQUE", { dialect: "cypher" });
    expect(await failureOf(db.import(file))).toMatchObject({ code: "ConstraintValidationFailed", line: 1 });
  });

  test("a script in Windows-1252 is read as a data file is", async () => {
    const db = await open();
    await db.import(script(Buffer.from("CREATE (:Caf\xe9);", "latin1")));
    expect(await cypherRows(db, "MATCH (n) RETURN labels(n)")).toEqual([[["Café"]]]);
  });

  test("in a folder, queries are skipped, and a file that it loads is not read twice", async () => {
    const root = folder({
      "README.md": "# Isles",
      "isles.csv": "id\nunst\n",
      "load.cypher": "LOAD CSV WITH HEADERS FROM 'file:///isles.csv' AS row CREATE (:Isle {name: row.id})",
      "question.cypher": "MATCH (n {name: $name}) RETURN n",
    });
    const db = await open();
    const { warnings } = await db.import(root);
    expect(warnings.map(({ file }) => file).sort()).toEqual([join(root, "README.md"), join(root, "question.cypher")]);
    expect(await cypherRows(db, "MATCH (n) RETURN n.name")).toEqual([["unst"]]);
    expect(await failureOf(db.export(join(root, "load.cypher")))).toMatchObject({ code: "FileNotWritable" });
  });

  test("it reads no file outside its own folder", async () => {
    const root = folder({ "other.csv": "a\n", "in/s.cypher": "LOAD CSV FROM '../other.csv' AS row CREATE ()" });
    expect(await failureOf(imported(join(root, "in/s.cypher")))).toMatchObject({ code: "FileAccessDenied" });
  });

  test("one that is cut short or altered gives a graph, or a fault with its line and no change", () =>
    forAll(
      60,
      (dice) => {
        const at = dice.between(1, DUMP.length);
        return DUMP.slice(0, at) + (dice.chance(40) ? "" : dice.pick([..."'\"`;:/(\n"]) + DUMP.slice(at + 1));
      },
      async (content) => {
        const db = await open();
        const { error } = await settled(db.import(script(content)));
        if (!error) return;
        expect(error).toMatchObject({ file: "s.cypher", line: expect.any(Number) });
        expect((await db.schema()).nodeCount).toBe(0);
      },
    ));
});

describe("writing a script", () => {
  const TEXTS = ["a", "'\"`", "\\", "x\n:commit\n;", "<&>", "😀", "=1", "// */", "%0A", "\x1b\u2028", "minigql_import"];
  const whole = (db) => db.subgraph(undefined, { integers: "bigint" });

  function randomGraph(dice) {
    const value = () =>
      dice.pick([...TEXTS, "\\u0022", "\ud800", true, -(2n ** 63n), 2, -0, 1e21, 1e-7, NaN, -Infinity, [], [1n, "a"]]);
    const properties = () => Object.fromEntries(dice.some(TEXTS, 20).map((name) => [name, value()]));
    const nodes = dice.list(1, 5, (id) => ({
      id,
      key: dice.pick([undefined, ...TEXTS, "\\u000a"]),
      labels: dice.some(TEXTS, 15),
      properties: properties(),
    }));
    const end = () => dice.pick(nodes).id;
    const edge = () => ({ source: end(), target: end(), label: dice.pick(TEXTS), undirected: dice.chance(30) });
    return { nodes, edges: dice.list(0, 5, () => ({ ...edge(), properties: properties() })) };
  }

  test("awkward graphs come back the same, but for the order of their edges", () =>
    forAll(40, randomGraph, async (graph) => {
      const db = await imported(graph, { integers: "bigint" });
      const copy = await imported((await db.serialize("g.cypher")).files);
      const [before, after] = await Promise.all([db, copy].map(whole));
      expect(after.nodes).toEqual(before.nodes);
      expect(after.edges).toHaveLength(before.edges.length);
      for (const { id: _, ...edge } of before.edges)
        expect(after.edges).toContainEqual({ ...edge, id: expect.any(Number) });
    }));

  test("dates, declarations and indexes come back, from a packed file too", async () => {
    const db = await openWith("(:Isle {name string key, seen date?, at datetime?})", {});
    await db.query(
      `CREATE INDEX by_day FOR (i:Isle) ON (i.seen); CREATE CONSTRAINT one FOR ()-[r:R]-() REQUIRE (r.a, r.b) IS UNIQUE;
       CREATE (:Isle {name: 'Unst', seen: date('2020-02-29'), at: datetime('2020-06-01T12:00[Europe/London]')})`,
      { dialect: "cypher" },
    );
    const path = join(folder({}), "g.cypher.gz");
    expect(await db.export(path)).toEqual({ warnings: [] });
    expect(readFileSync(path)[0]).toBe(0x1f);
    const copy = await imported(path);
    expect(await copy.schema()).toEqual(await db.schema());
    expect(await whole(copy)).toEqual(await whole(db));
    expect(await cypherRows(copy, "SHOW INDEXES")).toEqual(await cypherRows(db, "SHOW INDEXES"));
  });

  test("a graph of several batches comes back", async () => {
    const db = await openWith("UNWIND range(1, 1100) AS i CREATE (:A {i: i})-[:R]->(:B {i: i})");
    expect(await whole(await imported((await db.serialize("g.cypher")).files))).toEqual(await whole(db));
  });

  test("what Neo4j would refuse or misread gets a warning", async () => {
    const db = await openWith("CREATE (:`a\\u0060b` {mixed: [1, 'a']})");
    const { files, warnings } = await db.serialize("g.cypher");
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining("a_u0060b"),
      expect.stringContaining("`mixed`"),
    ]);
    expect(Buffer.from(files[0].content).toString()).not.toContain("\\u0060");
  });
});
