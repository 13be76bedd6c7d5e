import { expect, jest, test } from "@jest/globals";
import { Checker } from "../../src/engine/checker.js";
import { CYPHER, failureOf, openWith, settled } from "../support/queries.js";

const CITIES = `(:City {name string, size int?, area float, tags [string]}) (:City) -[:road {km int}]-> (:City)
  create (:City {name: "Ash", size: 3, area: 2.0, tags: ["old"]}) -[:road {km: 4}]->
    (:City {name: "Elm", area: 7.5, tags: []})`;

const openCities = () => openWith(CITIES, {});
const spelt = (fields) => fields.map(({ name, type }) => `${name}: ${type}`);

test.each(["minigql", "cypher"])("a query in %s tells its types, and runs many times", async (dialect) => {
  const text = "match (c: City) where c.name = $name return c, c.size as size, c.tags as tags";
  const { columns, parameters, run } = await (await openCities()).prepare(text, { dialect });
  expect(spelt(columns)).toEqual(["c: node City", "size: int?", "tags: [string]"]);
  expect(spelt(parameters)).toEqual(["name: string"]);
  expect((await run({ name: "Ash" })).records).toMatchObject([{ size: 3, tags: ["old"] }]);
  expect((await run({ name: "Elm" })).records).toMatchObject([{ size: null, tags: [] }]);
});

test("preparing runs nothing, and refuses a wrong program", async () => {
  const db = await openCities();
  await db.prepare("match (c: City) detach delete c");
  expect((await db.schema()).nodeCount).toBe(2);
  expect(await failureOf(db.prepare("match (c: Town) return c"))).toMatchObject({ code: "UnknownLabel" });
});

test.each([
  ["c.name = $x", 1, "string, but is 1"],
  ["c.name = $x", null, "string, but is null"],
  ["c.tags = $x", ["a", 1], '[string], but is ["a", 1]'],
  ["c.area = $x", "1", 'float, but is "1"'],
])("%s refuses %j", async (condition, x, message) => {
  const { run } = await (await openCities()).prepare(`match (c: City) where ${condition} return c`);
  expect((await failureOf(run({ x }))).message).toBe(`parameter \`$x\` must be ${message}`);
});

test("an int does as a float", async () => {
  const db = await openCities();
  const { run } = await db.prepare("match (c: City) where c.area = $x return c.name, $x", { integers: "bigint" });
  expect((await run({ x: 2n })).rows).toEqual([["Ash", 2]]);
});

test.each(["minigql", "cypher"])("a missing parameter in %s is told with its place", async (dialect) => {
  const { run } = await (await openCities()).prepare("return $size", { dialect });
  expect(await failureOf(run({ sise: 1 }))).toMatchObject({ code: "MissingParameter", column: 8 });
});

test.each([[2], [2.5], ["2"], [null], [[2]], [undefined]])("Cypher runs as `query` does with %j", async (x) => {
  const db = await openCities();
  const text = "MATCH (c:City) RETURN c.area = $x, $x / 4";
  const { run } = await db.prepare(text, CYPHER);
  const { records: _, ...result } = await settled(run({ x }));
  expect(result).toEqual(await settled(db.query(text, { ...CYPHER, params: { x } })));
});

test("a program is checked again only when the schema or a procedure changes", async () => {
  const db = await openWith("CREATE (:N {k: 1})");
  const { run } = await db.prepare("match (n: N) return n.k");
  const typecheck = jest.spyOn(Checker.prototype, "typecheck");
  const checksOfRun = async () => {
    typecheck.mockClear();
    await run();
    return typecheck.mock.calls.length;
  };
  await db.query("CREATE (:N {k: 2})", CYPHER);
  expect(await checksOfRun()).toBe(0);
  await db.query("CREATE (:N {k: 'a'})", CYPHER);
  expect([await checksOfRun(), await checksOfRun()]).toEqual([1, 0]);
  db.defineProcedure({ name: "note", call: () => {} });
  expect(await checksOfRun()).toBe(1);
  expect((await run()).rows).toEqual([[1], [2], ["a"]]);
  typecheck.mockRestore();
});

test("any column name is a record's own key", async () => {
  const { run } = await (await openCities()).prepare("return 1 as __proto__, 2 as `a b`");
  const result = await run();
  expect(JSON.stringify(result.records)).toBe('[{"__proto__":1,"a b":2}]');
  expect(result.records).toBe(result.records);
});

test("a run keeps to its timeout, and ends with the database", async () => {
  const db = await openCities();
  db.defineProcedure({ name: "wait", call: () => new Promise(() => {}) });
  const { run } = await db.prepare("CALL wait()", CYPHER);
  expect(await failureOf(run({}, { timeout: 10 }))).toMatchObject({ code: "Timeout" });
  await db.close();
  expect(await failureOf(run())).toMatchObject({ code: "DatabaseClosed" });
});
