import { expect, test } from "@jest/globals";
import { randomGraph } from "../cypher/graphs.js";
import { bag, cypherRows, failureOf, openWith } from "../support/queries.js";
import { forAll } from "../support/random.js";

const WRITES = [
  "CREATE (:A:New {i: 1, fresh: true})-[:NEW]->(:B {m: 1})",
  "MATCH (a:A), (b:B) CREATE (a)-[:R {i: 'text'}]->(b)",
  "MATCH (n:A) SET n.i = 'text', n.m = null, n:B",
  "MATCH (n) SET n.i = 1",
  "MATCH (n:B) SET n = {other: 1.5}",
  "MATCH ()-[e:R]->() SET e += {f: 7, s: null}",
  "MATCH (n:C) REMOVE n:A:C, n.s",
  "MATCH ()-[e:S]->() DELETE e",
  "MATCH (n:B) DETACH DELETE n",
  "MATCH (n:A) MERGE (n)-[:S]->(:C {i: 2})",
];

/** The graph as each of its structures tells it: columns, labels, indexes and adjacency. */
async function stateOf(db) {
  const reads = [
    "MATCH (n:A) WHERE n.i IN [0, 1, 2, 3, 'text'] RETURN n",
    "MATCH (n:B {m: 1}) RETURN n",
    "MATCH (n) RETURN id(n), COUNT { (n)-[:R]->() }, COUNT { (n)<--() }",
    "CALL db.labels()",
  ];
  const answers = await Promise.all(reads.map((query) => cypherRows(db, query).then(bag)));
  return { answers, graph: await db.subgraph(undefined, { integers: "bigint" }), schema: await db.schema() };
}

test("a statement that fails after any writes leaves the graph as it was", () =>
  forAll(
    10,
    (dice) => ({ script: randomGraph(dice), writes: dice.list(1, 4, () => dice.pick(WRITES)) }),
    async ({ script, writes }) => {
      const db = await openWith(script);
      const before = await stateOf(db);
      const statement = [...writes, "RETURN 1 / (done - done)"].join(" WITH count(*) AS done ");
      expect(await failureOf(cypherRows(db, statement))).toMatchObject({ code: "DivisionByZero" });
      expect(await stateOf(db)).toEqual(before);
    },
  ));

test("the statements before one that fails stay, and those after it do not run", async () => {
  const db = await openWith("CREATE ({n: 0})");
  const failure = await failureOf(cypherRows(db, "CREATE ({n: 1});\nCREATE ({n: 2}), ({n: 1 / 0});\nCREATE ({n: 3})"));
  expect(failure).toMatchObject({ phase: "runtime", line: 2 });
  expect(await cypherRows(db, "MATCH (x) RETURN x.n ORDER BY x.n")).toEqual([[0], [1]]);
});

test("no statement runs unless all of them check", async () => {
  const db = await openWith("CREATE ()");
  expect(await failureOf(cypherRows(db, "CREATE (); RETURN x"))).toMatchObject({ phase: "type" });
  expect((await db.schema()).nodeCount).toBe(1);
});

test("a declared type holds for Cypher too", async () => {
  const db = await openWith("(:Pot {size int})", {});
  const failure = await failureOf(cypherRows(db, "UNWIND [1, 'large'] AS size CREATE (:Pot {size: size})"));
  expect(failure).toMatchObject({ code: "SchemaViolation" });
  expect((await db.schema()).nodeCount).toBe(0);
});
