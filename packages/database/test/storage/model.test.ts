import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { open } from "../../src/index.js";
import { CYPHER, codeOf, contents, freshPath } from "./support.js";

const STATEMENTS = [
  "CREATE (:A {k: $k, v: $v})",
  "CREATE (:A {k: $k})-[:TO {v: $v}]->(:B {k: $j})",
  "UNWIND range(0, $k) AS k CREATE (:B {k: k, half: k / 2.0})",
  "MATCH (a {k: $k}), (b {k: $j}) WITH a, b ORDER BY id(a), id(b) LIMIT 3 CREATE (a)-[:TO]->(b)",
  "MERGE (a:A {k: $k}) SET a.v = $v",
  "MATCH (a:A) SET a.k = a.k + $j",
  "MATCH (a {k: $k}) SET a.k = $j",
  "MATCH (a {k: $k}) SET a = {k: $j, w: $v}",
  "MATCH (a {k: $k}) SET a:C REMOVE a:A, a.v",
  "MATCH ({k: $k})-[e]-() SET e.v = $v",
  "MATCH ({k: $k})-[e]->() DELETE e",
  "MATCH (a {k: $k}) DETACH DELETE a",
  "MATCH (a {k: $k}) DELETE a",
  "MATCH (a) SET a.v = $v CREATE (:D) WITH a RETURN 1 / (a.k - $k)",
  "CREATE CONSTRAINT one FOR (a:A) REQUIRE a.k IS UNIQUE",
  "DROP CONSTRAINT one",
  "CREATE INDEX byK FOR (b:B) ON (b.k)",
  "DROP INDEX byK",
];
const DECLARATION = "(:A {k int?}) (:B {k int?, half float?})";

const small = fc.bigInt({ min: 0n, max: 3n });
const value = fc.constantFrom(null, 1n, 2n ** 62n, 1, -0, Number.NaN, true, "", "\ud800", [1n, "a"], new Date(0));
const params = fc.record({ k: small, j: small, v: value });

const query = fc
  .tuple(fc.constantFrom(...STATEMENTS), params)
  .map(([text, params]) => ({ text, options: { ...CYPHER, params, integers: "bigint" } }));
const write = fc.oneof(
  { weight: 24, arbitrary: query },
  { weight: 1, arbitrary: fc.constant({ text: DECLARATION }) },
  { weight: 2, arbitrary: fc.constant({ input: { nodes: [{ id: "x", labels: ["B"], properties: { k: 2 } }] } }) },
  { weight: 1, arbitrary: fc.constant({ input: { name: "more.cypher", content: "CREATE (:B {k: 1})" } }) },
);
const step = fc.record({
  writes: fc.array(write, { minLength: 1, maxLength: 4 }),
  grouping: fc.constantFrom("none", "none", "statements", "callback"),
  isKept: fc.boolean(),
  reopens: fc.boolean(),
  connection: fc.nat(1),
});

async function outcomesOf(db, writes) {
  const outcomes = [];
  for (const { text, options, input } of writes)
    outcomes.push(await codeOf(input ? db.import(input) : db.query(text, options)));
  return outcomes;
}

async function take(db, { writes, grouping, isKept }) {
  if (grouping === "none") return outcomesOf(db, writes);
  if (grouping === "callback") {
    const work = (tx) => outcomesOf(tx, writes).then((outcomes) => (isKept ? outcomes : Promise.reject(outcomes)));
    return db.transaction(work).catch((outcomes) => outcomes);
  }
  await db.query("begin");
  const outcomes = await outcomesOf(db, writes);
  await db.query(isKept ? "commit" : "rollback");
  return outcomes;
}

// The model has no transactions: it is given only the writes that are kept.
test("two connections to a file, and a database in memory, do what the kept writes alone do", async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 6, maxLength: 14 }), async (steps) => {
    const path = freshPath();
    const [model, memory, connections] = [await open(), await open(), [await open(path), await open(path)]];
    for (const each of steps) {
      const outcomes = await take(connections[each.connection], each);
      expect(await take(memory, each)).toEqual(outcomes);
      if (each.isKept || each.grouping === "none") expect(await outcomesOf(model, each.writes)).toEqual(outcomes);
      if (each.reopens) {
        await connections[each.connection].close();
        connections[each.connection] = await open(path);
      }
      const expected = await contents(model);
      for (const db of [memory, ...connections]) expect(await contents(db)).toEqual(expected);
    }
    for (const db of connections) await db.close();
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 9), numRuns: Number(process.env.RUNS ?? 22) });
});
