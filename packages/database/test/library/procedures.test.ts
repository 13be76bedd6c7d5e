import { expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { cypherRows, failureOf } from "../support/queries.js";

/** A database with `test.run(x)`, which yields `y`. */
async function openWithProcedure(call, input = "int", output = "int") {
  const db = await open();
  db.defineProcedure({
    name: "test.run",
    inputs: [{ name: "x", type: input }],
    outputs: [{ name: "y", type: output }],
    call,
  });
  return db;
}

const upTo = (x) => Array.from({ length: x }, (_, y) => [y]);
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

test.each([
  ["an array", upTo],
  ["an iterator", (x) => upTo(x).values()],
  ["a promise", (x) => nextTurn().then(() => upTo(x))],
])("a procedure gives its rows as %s", async (_, call) => {
  const db = await openWithProcedure(call);
  const rows = await cypherRows(db, "UNWIND [2, 0, 1] AS x CALL test.run(x) YIELD y RETURN [x, y]");
  expect(rows.map(String)).toEqual(["2,0", "2,1", "1,0"]);
  expect(await cypherRows(db, "CALL test.run", { params: { x: 1 } })).toEqual([[0]]);
  expect((await db.query("call test.run(3) yield y where y > 1 return y")).rows).toEqual([[2]]);
});

test("a promised procedure can be called inside a subquery", async () => {
  const db = await openWithProcedure(async (x) => upTo(x));
  const query = "UNWIND [2, 3] AS x CALL (x) { CALL test.run(x) YIELD y RETURN sum(y) AS total } RETURN total";
  expect(await cypherRows(db, query)).toEqual([[1], [3]]);
});

test("a procedure without outputs is called once for each row, and keeps the row", async () => {
  const db = await open();
  const seen = [];
  db.defineProcedure({ name: "note", inputs: [{ name: "x", type: "any" }], call: (x) => void seen.push(x) });
  const rows = await cypherRows(db, "UNWIND [1, 'a'] AS x CALL note(x) RETURN x", { integers: "bigint" });
  expect(rows).toEqual([[1n], ["a"]]);
  expect(seen).toEqual([1n, "a"]);
});

test("a node goes in and comes out as the same node", async () => {
  const db = await openWithProcedure((node) => [[node]], "node", "node");
  expect(await cypherRows(db, "CREATE (n) WITH n CALL test.run(n) YIELD y RETURN y = n")).toEqual([[true]]);
});

test("a later definition replaces an earlier one", async () => {
  const db = await openWithProcedure(upTo);
  expect(await cypherRows(db, "CALL test.run(1)")).toEqual([[0]]);
  db.defineProcedure({ name: "test.run", inputs: [{ name: "x", type: "int" }], call: () => {} });
  expect(await cypherRows(db, "CALL test.run(1)")).toEqual([]);
});

test.each([
  ["throws", () => JSON.parse("{"), "JSON"],
  ["rejects", () => Promise.reject(new Error("out of ink")), "out of ink"],
  ["rejects with a string", () => Promise.reject("no"), "failed: no"],
  ["gives nothing", () => {}, "array of rows"],
  ["gives too wide a row", async () => [[1, 2]], "array of rows"],
  ["gives the wrong type", () => [["one"]], "must give int"],
])("a procedure that %s fails the statement at the call", async (_, call, cause) => {
  const db = await openWithProcedure(call);
  const failure = await failureOf(cypherRows(db, "CREATE (n) WITH n\nCALL test.run(1) YIELD y RETURN y"));
  expect(failure).toMatchObject({ phase: "runtime", code: "ProcedureCallFailed", line: 2 });
  expect(failure.message).toContain(cause);
  expect((await db.schema()).nodeCount).toBe(0);
});

test.each([
  ["CALL test.run('a')", "type"],
  ["UNWIND [1, 'a'] AS x CALL test.run(x) YIELD y RETURN y", "runtime"],
])("%s has an argument of the wrong type", async (query, phase) => {
  const db = await openWithProcedure(upTo);
  expect(await failureOf(cypherRows(db, query))).toMatchObject({ phase, code: "InvalidArgumentType" });
});

test("a procedure that queries its own database fails and does not wait for itself", async () => {
  const db = await openWithProcedure(async () => (await db.query("return 1")).rows);
  expect((await failureOf(cypherRows(db, "CALL test.run(1)"))).message).toContain("cannot use the database");
});

test.each(["schema", "close"])("a procedure that calls `%s` after an `await` fails too", async (method) => {
  const db = await openWithProcedure(() => nextTurn().then(() => db[method]()));
  expect((await failureOf(cypherRows(db, "CALL test.run(1)"))).message).toContain("cannot use the database");
  expect(await cypherRows(db, "RETURN 1")).toEqual([[1]]);
});

test("a procedure may use another database, and its own once it has answered", async () => {
  const other = await open();
  let later: unknown;
  const db = await openWithProcedure(async () => {
    const rows = await cypherRows(other, "RETURN 7");
    later = nextTurn().then(() => cypherRows(db, "RETURN 8"));
    return rows;
  });
  db.defineProcedure({ name: "wait", call: () => nextTurn().then(nextTurn) });
  expect(await cypherRows(db, "CALL test.run(1) YIELD y CALL wait() RETURN y")).toEqual([[7]]);
  expect(await later).toEqual([[8]]);
});

test.each([
  ["int", null, "minigql", "int", false],
  ["int?", null, "minigql", "int?", true],
  ["[int]", [null], "minigql", "[int]", false],
  ["[int?]", [null], "minigql", "[int?]", true],
  ["int", null, "cypher", "int?", true],
  ["[int]", [null], "cypher", "[int?]?", true],
])("the output %s given %j in %s has the type %s", async (output, value, dialect, type, isTaken) => {
  const db = await openWithProcedure(() => [[value]], "int", output);
  const { columns, run } = await db.prepare("call test.run(1) yield y return y", { dialect });
  expect(columns).toEqual([{ name: "y", type }]);
  if (isTaken) expect((await run()).rows).toEqual([[value]]);
  else expect((await failureOf(run())).message).toContain(`must give ${type}`);
});

test("the timeout ends the wait for a procedure that never answers", async () => {
  const db = await openWithProcedure(() => new Promise(() => {}));
  expect(await failureOf(cypherRows(db, "CALL test.run(1)", { timeout: 20 }))).toMatchObject({ code: "Timeout" });
  expect(await cypherRows(db, "RETURN 1")).toEqual([[1]]);
});

test.each([
  [undefined],
  [{ name: "a" }],
  [{ call: upTo }],
  [{ name: "a", call: upTo, inputs: "x" }],
  [{ name: "a", call: upTo, outputs: [{ name: "y", type: "[integer]" }] }],
])("the definition %j is refused", async (definition) => {
  const defining = open().then((db) => db.defineProcedure(definition));
  expect(await failureOf(defining)).toMatchObject({ phase: "input", code: "InvalidArgument" });
});
