import { expect, test } from "@jest/globals";
import { CYPHER, cypherRows, failureOf, openWith } from "./support/queries.js";

const ROWS = "unwind range(1, 5000) as k create (:P {k: k, j: 0, f: 0.5, b: true})";
const totals = (db) => cypherRows(db, "MATCH (p:P) RETURN sum(p.k), sum(p.j), sum(p.f), count(DISTINCT p.b)");
const UNTOUCHED = [[12_502_500, 0, 2500, 1]];

test.each([
  ["a key", `(:P {k int key, j int, f float, b bool}) ${ROWS} return`, {}],
  ["a constraint made first", `CREATE CONSTRAINT FOR (p:P) REQUIRE p.k IS UNIQUE; ${ROWS}`, CYPHER],
  ["a constraint made later", `${ROWS}; CREATE CONSTRAINT FOR (p:P) REQUIRE p.k IS UNIQUE`, CYPHER],
  ["a constraint on a pair", `${ROWS}; CREATE CONSTRAINT FOR (p:P) REQUIRE (p.j, p.k) IS UNIQUE`, CYPHER],
])("numbers that replace numbers cannot break %s", async (_, script, options) => {
  const db = await openWith(script, options);
  const { code } = await failureOf(db.query("match (p: P) set p.f = p.f + 1, p.k = p.k / 2 return 1", options));
  expect(code).toBe("ConstraintValidationFailed");
  expect(await totals(db)).toEqual(UNTOUCHED);
  await db.query("match (p: P) set p.k = p.k + 1 return 1", options);
  expect(await cypherRows(db, "MATCH (p:P) WHERE p.k IN [1, 5001] RETURN p.k")).toEqual([[5001]]);
});

test("a key that is declared after its data is kept too", async () => {
  const db = await openWith(ROWS);
  const { code } = await failureOf(db.query("(:P {k int key, j int, f float, b bool}) match (p: P) set p.k = 1"));
  expect(code).toBe("ConstraintValidationFailed");
  expect(await totals(db)).toEqual(UNTOUCHED);
});

test("a failure undoes several overwrites of one cell, and a lookup finds the old values", async () => {
  const db = await openWith(ROWS);
  const failing = `MATCH (p:P) UNWIND [1, 2] AS n SET p.k = p.k + n, p.f = 2.5, p.b = p.k > 9
    WITH p MATCH (q:P {k: p.k}) SET q.j = 7 RETURN 1 / (q.j - 7)`;
  expect((await failureOf(db.query(failing, CYPHER))).code).toBe("DivisionByZero");
  expect(await totals(db)).toEqual(UNTOUCHED);
  expect(await cypherRows(db, "UNWIND range(1, 20) AS k MATCH (p:P {k: k}) RETURN count(*)")).toEqual([[20]]);
});
