import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { bag, CYPHER, cypherRows, failureOf, openWith, settled } from "../support/queries.js";
import { forAll } from "../support/random.js";
import { randomNetwork, SIZES } from "./networks.js";
import { ShapeWriter } from "./shapes.js";

const outcome = async (promise) => {
  const { rows, error } = await settled(promise);
  return error?.code ?? bag(rows);
};

const CHANGES = [
  "MATCH (a {k: 0}) CREATE (a)-[:R {w: 1}]->(a)",
  "MATCH (a {k: 0}), (b {k: 2}) CREATE (a)-[:R {w: 1}]->(b), (b)-[:S {w: 1}]->(a)",
  "MATCH (a {k: 0}) CREATE (a)-[:R {w: 1}]->({k: 90, i: 1, f: 0.5})",
  "MATCH (a {k: 0})-[:R]->(b) CREATE (a)-[:R {w: 2}]->(b)",
  "MATCH (a {k: 1}) REMOVE a:A",
  "MATCH (a {k: 3}) REMOVE a:A SET a:B",
  "MATCH (a {k: 4}) SET a:C",
  "MATCH (a {k: 0}) REMOVE a.k",
  "MATCH (a {k: 1}) SET a.i = 1.5",
  "MATCH (a {k: 6}) DETACH DELETE a",
  "MATCH (a {k: 0}) REMOVE a:A CREATE (a)-[:R]->(a), (a)-[:U]->(:D) RETURN 1 / a.k",
];

test.each(["minigql", "cypher"])("in %s, a text that has run before gives what a new one does", async (dialect) => {
  const randomCase = (dice) => ({
    scripts: randomNetwork(dice, SIZES.small),
    queries: dice.list(8, 8, () => new ShapeWriter(dice, dialect, 3).query()).filter((text) => !text.includes(" / ")),
    changes: dice.list(3, 3, () => dice.pick(CHANGES)),
  });
  await forAll(4, randomCase, async ({ scripts, queries, changes }) => {
    const db = await open();
    for (const script of scripts) await settled(db.query(script, CYPHER));
    for (const [round, change] of ["RETURN 1", ...changes].entries()) {
      await settled(db.query(change, CYPHER));
      for (const query of queries) {
        const [kept, fresh] = [query, query + " ".repeat(round + 1)].map((text) => db.query(text, { dialect }));
        const outcomes = await Promise.all([outcome(kept), outcome(fresh)]);
        expect([change, query, outcomes[0]]).toEqual([change, query, outcomes[1]]);
      }
    }
  });
});

describe.each(["query", "prepare"])("through %s", (method) => {
  const RING = "CREATE (a:A {k: 0})-[:R]->(:A {k: 1})-[:R]->(:A {k: 2})-[:R]->(a), (:B {k: 3})";
  const TWO_HOPS = "MATCH ()-[:R]->()-[:R]->() RETURN count(*)";
  const TO_LABEL = "MATCH ({k: 0})-[:R]->(:A) RETURN count(*)";

  /** A function that runs the one text again, and gives its first value. */
  async function repeating(db, text, options = CYPHER) {
    const prepared = method === "prepare" && (await db.prepare(text, options));
    return async (params) =>
      (await (prepared ? prepared.run(params) : db.query(text, { ...options, params }))).rows[0][0];
  }

  test.each([
    ["a loop", TWO_HOPS, 3, "MATCH (a {k: 0}) CREATE (a)-[:R]->(a)", 5],
    ["an edge to another label", TO_LABEL, 1, "MATCH (a {k: 0}), (b:B) CREATE (a)-[:R]->(b)", 1],
    ["an edge to no label", TO_LABEL, 1, "MATCH (a {k: 0}) CREATE (a)-[:R]->()", 1],
    ["a label that is removed", TO_LABEL, 1, "MATCH (b {k: 1}) REMOVE b:A", 0],
    ["a label that is exchanged", TO_LABEL, 1, "MATCH (b {k: 1}) REMOVE b:A SET b:B", 0],
    ["a new label", "MATCH (n:C) RETURN count(*)", 0, "MATCH (b:B) SET b:C", 1],
    ["a new relation", "MATCH (:A)-->() RETURN count(*)", 3, "MATCH (a {k: 0}) CREATE (a)-[:S]->(a)", 4],
    ["an attribute that is removed", "MATCH (a:A) RETURN count(a.k)", 3, "MATCH (a {k: 0}) REMOVE a.k", 2],
    ["a node without the attribute", "MATCH (a:A) RETURN count(a.k)", 3, "CREATE (:A)", 3],
  ])("a kept plan sees %s", async (_, text, before, change, after) => {
    const db = await openWith(RING);
    const run = await repeating(db, text);
    expect(await run()).toBe(before);
    await failureOf(db.query(`${change} WITH 0 AS zero RETURN 1 / zero`, CYPHER));
    expect(await run()).toBe(before);
    await db.query(change, CYPHER);
    expect(await run()).toBe(after);
  });

  test.each([{}, { declarations: "(:Z {n int})" }])("a kept plan sees an import with %j", async (options) => {
    const db = await openWith(RING);
    const runs = [await repeating(db, TWO_HOPS), await repeating(db, TO_LABEL)];
    const answers = () => Promise.all(runs.map((run) => run()));
    expect(await answers()).toEqual([3, 1]);
    const folder = mkdtempSync(join(tmpdir(), "minigql-"));
    try {
      writeFileSync(join(folder, "nodes.csv"), ":ID,k:int,:LABEL\nx,0,B\n");
      writeFileSync(join(folder, "edges.csv"), ":START_ID,:END_ID,:TYPE\nx,x,R\n");
      await db.import(folder, options);
    } finally {
      rmSync(folder, { recursive: true });
    }
    expect(await answers()).toEqual([3, 1]);
    expect(await cypherRows(db, "MATCH ()-[:R]->() RETURN count(*)")).toEqual([[4]]);
  });

  test("a kept plan takes other values and types of parameters", async () => {
    const db = await openWith(RING);
    const count = await repeating(db, "MATCH (a) WHERE a.k = $k OR a.k > $k RETURN count(*)");
    const lookup = await repeating(db, "MATCH (a:A {k: $k})-[:R]->(b) RETURN collect(b.k)");
    const page = await repeating(db, "MATCH (a) WITH a.k AS k ORDER BY k DESC LIMIT $k RETURN collect(k)");
    const twice = await repeating(db, "return $k + $k", {});
    const over = async (run, values) => Promise.all(values.map((k) => run({ k })));
    for (let round = 0; round < 5; round++) {
      expect(await over(count, [1, 2.5, "1", null, [1], 0])).toEqual([3, 1, 0, 0, 0, 4]);
      expect(await over(lookup, [0, 1, "0", null, 0.5, 2])).toEqual([[1], [2], [], [], [], [0]]);
      expect(await over(page, [1, 3, 0])).toEqual([[3], [3, 2, 1], []]);
    }
    if (method === "query") expect(await over(twice, [1, 0.25, "a", [1], 2])).toEqual([2, 0.5, "aa", [1, 1], 4]);
  });

  test.each(["minigql", "cypher"])("a kept plan in %s calls the latest procedure", async (dialect) => {
    const db = await open();
    const define = (outputs, row) => db.defineProcedure({ name: "test.get", inputs: [], outputs, call: () => [row] });
    define([{ name: "y", type: "int" }], [1]);
    const run = await repeating(db, "call test.get() yield y return y + y", { dialect });
    expect(await run()).toBe(2);
    define([{ name: "y", type: "int" }], [2]);
    expect(await run()).toBe(4);
    define([
      { name: "x", type: "int" },
      { name: "y", type: "string" },
    ], [0, "a"]);
    expect(await run()).toBe("aa");
  });
});

test("a kept MiniGQL plan takes a parameter that is null only at times", async () => {
  const db = await openWith("CREATE (:A {k: 0}), (:A {k: 1})");
  const run = async (k) => (await db.query("match (a: A) return count($k), count(a.k + $k)", { params: { k } })).rows;
  expect([await run(1), await run(null), await run(2)]).toEqual([[[2, 2]], [[0, 0]], [[2, 2]]]);
});

test("a kept search tests its edges anew for other parameters and after a write", async () => {
  const db = await openWith(`UNWIND range(0, 49) AS k CREATE (:A {k: k});
    MATCH (a:A), (b:A {k: a.k + 1}) CREATE (a)-[:R {w: a.k}]->(b)`);
  const text = "MATCH (:A {k: 0})-[e:R WHERE e.w < $most]->+(b) RETURN count(DISTINCT b)";
  const reached = async (most) => (await cypherRows(db, text, { params: { most } }))[0][0];
  expect([await reached(40), await reached(10), await reached(45)]).toEqual([40, 10, 45]);
  await db.query("MATCH ()-[e:R {w: 20}]->() SET e.w = 99", CYPHER);
  expect(await reached(45)).toBe(20);
});

test("a kept write goes to the right column and label after its first run was rolled back", async () => {
  const db = await open();
  const text = "CREATE (a:A {k: $k})-[:R {w: $k}]->(b:B) SET b.k = $k, b:C RETURN 1 / $k";
  await failureOf(db.query(text, { ...CYPHER, params: { k: 0 } }));
  await db.query("CREATE (:X {x: 1})-[:Y {y: 1}]->(:Z)", CYPHER);
  for (const k of [1, 0, 2]) await settled(db.query(text, { ...CYPHER, params: { k } }));
  expect(await cypherRows(db, "MATCH (a:A)-[e:R]->(b:B:C) RETURN a.k, e.w, b.k ORDER BY a.k")).toEqual([
    [1, 1, 1],
    [2, 2, 2],
  ]);
});
