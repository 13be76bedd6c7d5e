import { expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { cypherRows, failureOf, openWith, settled } from "../support/queries.js";

const CLIQUE = `UNWIND range(1, 14) AS k CREATE (:N {k: k});
  MATCH (a:N), (b:N) WHERE a.k < b.k CREATE (a)-[:R]->(b)`;

test.each([
  ["a product", "MATCH (a), (b), (c), (d), (e), (f), (g), (h), (i), (j) RETURN sum(a.k + j.k)"],
  ["trails", "MATCH p = ()-[*]-() RETURN max(length(p))"],
  ["trails that all fail", "MATCH (a {k: 1})-[*80..]-(b) WHERE a.k * b.k < 0 RETURN b"],
  ["a subquery", "MATCH (a) WHERE COUNT { (a)-[*]-() } < 0 RETURN a"],
  ["a shortest path", "MATCH p = shortestPath(({k: 1})-[*]-({k: 2})) WHERE length(p) % 100 = 99 RETURN p"],
  ["writes", "CREATE (:N) WITH 1 AS one UNWIND range(1, 99999) AS a UNWIND range(1, 99999) AS b RETURN sum(a - b)"],
])("an endless query over %s ends at its timeout and changes nothing", async (_, query) => {
  const db = await openWith(CLIQUE);
  const failure = await failureOf(cypherRows(db, query, { timeout: 50 }));
  expect(failure).toMatchObject({ phase: "runtime", code: "Timeout" });
  expect(await cypherRows(db, "MATCH (n) RETURN count(n)")).toEqual([[14]]);
});

test.each([
  ["a product", "UNWIND range(1, 500) AS a UNWIND range(1, 500) AS b RETURN sum(a * b)"],
  ["trails", "MATCH p = (a)-[*4]-() WHERE a.k < 3 RETURN max(length(p))"],
  ["writes", "FOREACH (k IN range(1, 2000) | MERGE (:N {k: k % 20}))"],
])("the event loop turns during a long query over %s", async (_, query) => {
  const db = await openWith(CLIQUE);
  let hasTurned = false;
  setImmediate(() => {
    hasTurned = true;
  });
  await cypherRows(db, query);
  expect(hasTurned).toBe(true);
});

test("a limit ends an endless query", async () => {
  const db = await openWith(CLIQUE);
  expect(await cypherRows(db, "MATCH p = ()-[*]-() RETURN p LIMIT 3", { timeout: 30_000 })).toHaveLength(3);
});

/** `CALL wait()` lets other work run in the middle of a statement. */
async function openWithWait() {
  const db = await openWith("CREATE (:Counter {n: 0})");
  db.defineProcedure({ name: "wait", call: () => new Promise((resolve) => setImmediate(resolve)) });
  return db;
}

const INCREMENT = "MATCH (c:Counter) WITH c, c.n AS n CALL wait() SET c.n = n + 1 RETURN c.n";

test("calls that overlap take their turns in order", async () => {
  const db = await openWithWait();
  const results = await Promise.all([1, 2, 3, 4].map(() => cypherRows(db, INCREMENT)));
  expect(results.flat(2)).toEqual([1, 2, 3, 4]);
});

test("a call sees nothing of an overlapping one that fails", async () => {
  const db = await openWithWait();
  const failing = settled(cypherRows(db, "CREATE (n {zero: 0}) WITH n CALL wait() RETURN 1 / n.zero"));
  const [{ error }, { nodeCount }] = await Promise.all([failing, db.schema()]);
  expect(error.code).toBe("DivisionByZero");
  expect(nodeCount).toBe(1);
});

test("`close` waits for earlier calls, refuses later ones and may be repeated", async () => {
  const db = await openWithWait();
  const finished = [];
  cypherRows(db, INCREMENT).then((rows) => finished.push(rows));
  await db.close();
  await db.close();
  expect(finished).toEqual([[[1]]]);
  for (const method of ["query", "check", "explain", "import", "export", "schema", "subgraph"])
    expect(await failureOf(db[method](""))).toMatchObject({ code: "DatabaseClosed" });
});

test("two databases share nothing", async () => {
  await openWithWait();
  const other = await open();
  expect(await cypherRows(other, "MATCH (n) RETURN n")).toEqual([]);
  expect(await failureOf(cypherRows(other, "CALL wait()"))).toMatchObject({ code: "ProcedureNotFound" });
});
