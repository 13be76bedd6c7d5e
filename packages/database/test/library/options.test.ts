import { describe, expect, test } from "@jest/globals";
import { dialectOf, open, QueryError } from "../../src/index.js";
import { CYPHER, failureOf, openWith } from "../support/queries.js";

describe.each(["query", "check", "explain"])("%s refuses", (method) => {
  test.each([
    [{ dialect: "sql" }, "`dialect` must be one of minigql, cypher"],
    [{ integers: true }, "`integers` must be one of number, bigint"],
    [{ params: [1] }, "`params` must be a plain object"],
    [{ params: new Map() }, "`params` must be a plain object"],
    [{ timeout: 0 }, "`timeout` must be a positive number"],
    [{ timeout: Number.NaN }, "`timeout` must be a positive number"],
    [{ timeout: "5" }, "`timeout` must be a positive number"],
    [{ strict: "yes" }, "`strict` must be one of true, false"],
    [{ fileRoot: "" }, "`fileRoot` must be the path of a folder"],
    [{ constructor: 1 }, "no option `constructor`"],
    [null, "options must be a plain object"],
    ["cypher", "options must be a plain object"],
  ])("the options %p", async (options, message) => {
    const db = await open();
    const expected = { phase: "input", code: "InvalidArgument", message: expect.stringContaining(message) };
    expect(await failureOf(db[method]("return 1", options))).toMatchObject(expected);
  });

  test("a query that is no string", async () => {
    expect(await failureOf((await open())[method](["return 1"]))).toMatchObject({ code: "InvalidArgument" });
  });
});

test("an unknown option gets a hint, and an undefined one its default", async () => {
  const db = await open();
  expect((await failureOf(db.query("", { timout: 5 }))).hint).toContain("`timeout`");
  expect((await failureOf(db.query("", { surname: "Lund" }))).hint).toContain("`params`");
  expect((await db.query("return 7 mod 4", { dialect: undefined, timeout: undefined })).rows).toEqual([[3]]);
});

test("each method takes only its own options", async () => {
  const db = await open();
  expect((await failureOf(db.query("", { stage: "plan" }))).message).toBe("`query` has no option `stage`");
  const { run } = await db.prepare("");
  const calls = [
    () => db.check("", { stage: "plan" }),
    () => db.prepare("", { params: {} }),
    () => run({}, { dialect: "cypher" }),
    () => run([1]),
    () => db.import("a.csv", { declarations: 1 }),
    () => db.subgraph([], { integers: "big" }),
    ...[5, null, "12", [{ id: 1 }]].map((ids) => () => db.subgraph(ids)),
  ];
  for (const call of calls) expect(await failureOf(call())).toMatchObject({ phase: "input", code: "InvalidArgument" });
});

test("a call reads its arguments when it is made", async () => {
  const db = await openWith("CREATE (), ()");
  const { run } = await db.prepare("return $x");
  const [params, ids] = [{ x: [1] }, [0]];
  const options = { params, integers: "number" };
  const calls = Promise.all([db.query("return $x", options), run(params), db.subgraph(ids)]);
  params.x.push(2);
  ids.push(1);
  options.integers = "bigint";
  expect(await calls).toMatchObject([{ rows: [[[1]]] }, { rows: [[[1]]] }, { nodes: [{ id: 0 }] }]);
});

test("without values, `check` holds a MiniGQL parameter to one type", async () => {
  const db = await openWith("(:Pot {size int, name string})", {});
  const query = "match (p: Pot) where p.size = $x and p.name = $x return p";
  expect(await db.check(query)).toMatchObject([{ severity: "error", phase: "type" }]);
  expect(await db.check(query, CYPHER)).toEqual([]);
});

test("the same text means what each dialect says", async () => {
  const db = await open();
  expect((await db.query("return 1 < 2 = true")).rows).toEqual([[true]]);
  expect((await db.query("return 1 < 2 = true", CYPHER)).rows).toEqual([[false]]);
});

test("without `return`, Cypher gives no row and MiniGQL its table", async () => {
  const db = await open();
  expect(await db.query("")).toEqual({ columns: [], rows: [[]], warnings: [] });
  expect(await db.query("CREATE ()", CYPHER)).toEqual({ columns: [], rows: [], warnings: [] });
});

test("`strict` makes an error of the warning that an attribute may be unset", async () => {
  const db = await openWith("(:Pot {size int}) create (a: Pot), (b: Pot) set a.size = 1", {});
  const query = "match (p: Pot) where id(p) = 0 return p.size";
  const { rows, warnings } = await db.query(query);
  expect(rows).toEqual([[1]]);
  expect(warnings).toMatchObject([{ severity: "warning", phase: "type" }]);
  expect(await failureOf(db.query(query, { strict: true }))).toMatchObject({ phase: "type", code: warnings[0].code });
});

test("`check` gives diagnostics, needs no parameters and runs nothing", async () => {
  const db = await open();
  expect(await db.check("CREATE ({n: $n})", CYPHER)).toEqual([]);
  expect(await db.check("return\n  x")).toMatchObject([{ phase: "type", line: 2, column: 3 }]);
  expect(await db.check("return (")).toMatchObject([{ phase: "syntax" }]);
  expect((await db.schema()).nodeCount).toBe(0);
});

test("`explain` shows each stage differently and runs nothing", async () => {
  const db = await open();
  const stages = ["tokens", "tree", "instructions", "types", "plan"];
  const texts = await Promise.all(stages.map((stage) => db.explain("(:Pot {}) create (p: Pot)", { stage })));
  expect(new Set(texts).size).toBe(stages.length);
  for (const text of texts) expect(text).toContain("Pot");
  expect((await db.schema()).nodeCount).toBe(0);
  await expect(db.explain("return x")).rejects.toThrow(QueryError);
});

test("`open` refuses what is no path, and options that it lacks", async () => {
  for (const args of [[""], [{}], ["people.mgdb", { readonly: true }], [undefined, { readOnly: true }]])
    expect(await failureOf(open(...args))).toMatchObject({ code: "InvalidArgument" });
});

test("an extension picks the dialect", () => {
  expect(["a.q", "a.b.CYPHER", "cypher", "a.q/b"].map(dialectOf)).toEqual(["minigql", "cypher", undefined, undefined]);
});
