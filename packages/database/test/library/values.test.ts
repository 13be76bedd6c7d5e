import { expect, test } from "@jest/globals";
import { Edge, Node, open, Path, parseLiteral } from "../../src/internal.js";
import { cypherRows, failureOf, openWith } from "../support/queries.js";

async function rowOf(text, options) {
  return (await cypherRows(await open(), text, options))[0];
}

test.each([
  [null],
  [true],
  [-3],
  [1.5],
  [Number.NaN],
  [2n ** 63n - 1n],
  ["é\0😀"],
  [[1, ["a", null]]],
  [{ a: { b: [] } }],
])("the parameter %p comes back as it went in", async (value) => {
  expect(await rowOf("RETURN $value", { params: { value } })).toEqual([value]);
});

test("a parameter is never read as query text", async () => {
  const db = await openWith("CREATE (:User {name: 'Ada'})");
  const params = { name: "' OR true OR u.name = '" };
  expect(await cypherRows(db, "MATCH (u:User) WHERE u.name = $name RETURN u", { params })).toEqual([]);
});

test("a key named __proto__ is a key like any other", async () => {
  const [map] = await rowOf("RETURN $map", { params: { map: JSON.parse('{"__proto__": {"a": 1}}') } });
  expect(Object.entries(map)).toEqual([["__proto__", { a: 1 }]]);
  expect(await failureOf(rowOf("RETURN $toString", { params: {} }))).toMatchObject({ code: "MissingParameter" });
});

test("a query that is run again takes its new parameters, also of another type", async () => {
  const db = await open();
  const twice = async (x) => (await db.query("return $x + $x", { params: { x } })).rows[0][0];
  expect([await twice(2), await twice("a"), await twice(0.25)]).toEqual([4, "aa", 0.5]);
  expect(await failureOf(twice(true))).toMatchObject({ phase: "type" });
});

test("a Date goes in as a datetime, and a temporal result can go in again", async () => {
  const [day] = await rowOf("RETURN date($at)", { params: { at: new Date(Date.UTC(2020, 1, 28, 5)) } });
  expect(String(await rowOf("RETURN $day + duration('P1D')", { params: { day } }))).toBe("2020-02-29");
});

const circular = [];
circular.push(circular);

test.each([
  ["a function", () => 1],
  ["a symbol", Symbol("a")],
  ["a set", [new Set()]],
  ["an invalid date", new Date(Number.NaN)],
  ["an int past 64 bits", { a: 2n ** 63n }],
  ["a list that holds itself", circular],
  ["a node", new Node(0, [], {})],
])("a parameter cannot be %s", async (_, odd) => {
  const failure = await failureOf(rowOf("RETURN $odd", { params: { odd } }));
  expect(failure).toMatchObject({ phase: "input", message: expect.stringContaining("`$odd`") });
});

test("by default a whole number is an int, and an int is a number as long as that is exact", async () => {
  const row = await rowOf("RETURN $n / 2, 9007199254740991, [-9007199254740993]", { params: { n: 3 } });
  expect(row).toEqual([1, 2 ** 53 - 1, [-9007199254740993n]]);
});

test("with `integers: bigint` every int is a bigint and every number a float", async () => {
  const options = { integers: "bigint", params: { float: 3, int: 3n } };
  const row = await rowOf("CREATE (n {a: [1], b: 1.0}) RETURN $float / 2, $int / 2, n", options);
  expect(row).toEqual([1.5, 1n, new Node(0, [], { a: [1n], b: 1 })]);
});

test("nodes, edges and paths are copies that do not change with the graph, nor change it", async () => {
  const db = await open();
  const [row] = await cypherRows(db, "CREATE p = (a:A {xs: [1]})-[e:R {w: 2}]->(b) RETURN a, e, p");
  const [a, b, edge] = [new Node(0, ["A"], { xs: [1] }), new Node(1, [], {}), new Edge(0, "R", 0, 1, { w: 2 })];
  await cypherRows(db, "MATCH (a)-[e]->() SET a:B, e.w = 3");
  expect(row.map((value) => value.constructor)).toEqual([Node, Edge, Path]);
  expect(row).toEqual([a, edge, new Path([a, b], [edge])]);
  row[0].properties.xs.push(2);
  row[0].labels.push("C");
  expect(await cypherRows(db, "MATCH (a:A) RETURN a.xs, labels(a)")).toEqual([[[1], ["A", "B"]]]);
});

test("changing a parameter or a result afterwards does not change the graph", async () => {
  const db = await open();
  const xs = ["a"];
  const [[node, labels]] = await cypherRows(db, "CREATE (n:A {xs: $xs}) RETURN n, labels(n)", { params: { xs } });
  for (const list of [xs, node.labels, labels]) list.push("B");
  expect(await cypherRows(db, "MATCH (n) RETURN n")).toEqual([[new Node(0, ["A"], { xs: ["a"] })]]);
});

test.each([
  ["42", 42n],
  ["-1.5", -1.5],
  ["null", null],
  ["[1, {b: 'x'}]", [1n, { b: "x" }]],
  ...["", "Ada", "007", "1 + 1", "(1)", "1 // one", "[x]"].map((text) => [text, undefined]),
])("parseLiteral reads %j as %p", (text, value) => {
  expect(parseLiteral(text)).toEqual(value);
});
