import { afterEach, describe, expect, jest, test } from "@jest/globals";
import { open } from "../../src/index.js";

const cypher = { dialect: "cypher" };
const ENDLESS = "range(1, 1000000000000)";

async function people() {
  const db = await open();
  await db.query("UNWIND range(1, 300) AS i CREATE (:P {i: i})", cypher);
  return db;
}

const codeOf = (work) =>
  work.then(
    () => "no error",
    (error) => error.diagnostics[0].code,
  );

async function all(stream) {
  const rows = [];
  for await (const row of stream) rows.push(row);
  return rows;
}

afterEach(() => jest.restoreAllMocks());

describe("a signal", () => {
  const product = "MATCH (a), (b), (c), (d), (e) WHERE a.i + b.i + c.i + d.i + e.i < 0";
  test.each([
    `UNWIND ${ENDLESS} AS x RETURN sum(x % 2)`,
    `${product} RETURN a`,
    `RETURN COUNT { ${product} }`,
    `MATCH (n) WHERE n.i > 1 OR EXISTS { ${product} } RETURN n`,
    `RETURN reduce(s = 0, x IN ${ENDLESS} | s + x % 2)`,
    `RETURN sum(size([x IN ${ENDLESS} WHERE x < 0]))`,
    `RETURN [x IN ${ENDLESS} WHERE x < rand()]`,
    `UNWIND [y IN [1] | any(x IN ${ENDLESS} WHERE x < y)] AS z RETURN z`,
    `CREATE (n) SET n.found = any(x IN ${ENDLESS} WHERE x < 0)`,
    `CREATE ({found: any(x IN ${ENDLESS} WHERE x < 0)})`,
    `CREATE (:Q) WITH 1 AS one UNWIND ${ENDLESS} AS x RETURN sum(x % 2)`,
  ])("stops %s, and nothing stays", async (query) => {
    const db = await people();
    const signal = AbortSignal.timeout(20);
    expect(await codeOf(db.query(query, { ...cypher, signal, timeout: 20_000 }))).toBe("Cancelled");
    expect((await db.schema()).nodeCount).toBe(300);
  });

  test.each([
    ["minigql", "create (:P)"],
    ["pg", "addEdge e a b"],
    ["rpq", "print(1);"],
    ["opra", "MATCH NODES x"],
  ])("that is aborted already lets no %s program start", async (dialect, text) => {
    const db = await people();
    expect(await codeOf(db.query(text, { dialect, signal: AbortSignal.abort() }))).toBe("Cancelled");
    expect((await db.schema()).nodeCount).toBe(300);
  });

  test("ends the wait for a procedure", async () => {
    const db = await open();
    const controller = new AbortController();
    const call = () => new Promise(() => controller.abort());
    db.defineProcedure({ name: "never", inputs: [], outputs: [{ name: "x", type: "int" }], call });
    expect(await codeOf(db.query("CALL never()", { ...cypher, signal: controller.signal }))).toBe("Cancelled");
  });
});

test.each([
  "MATCH (a) WHERE a.i < 9 AND (a.i % 2 = 0 OR COUNT { MATCH (b), (c) WHERE b.i + c.i < a.i } > 5) RETURN a.i",
  "MATCH (a) WHERE a.i < 9 RETURN CASE WHEN a.i > 4 THEN reduce(s = 0, x IN range(1, a.i) | s + x) ELSE -1 END",
  "RETURN [x IN range(1, 5) | reduce(s = '', y IN range(1, x) | s + size([z IN range(1, 5000) WHERE z % y = 0]))]",
  "MATCH (a) WHERE a.i < 5 RETURN sum(size(COLLECT { MATCH (b) WHERE b.i < a.i RETURN b })), max(a.i)",
  "UNWIND [2, 1, 0] AS d RETURN reduce(s = 0, x IN range(1, 9) | s + x / d)",
  "UNWIND [2, 3] AS d CREATE (n {a: [x IN range(1, d) | x]}) SET n.b = reduce(s = 0, x IN n.a | s + x) RETURN n.a, n.b",
])("pausing at every chance does not change %s", async (query) => {
  const db = await people();
  const outcome = () => db.query(query, cypher).then(({ rows }) => rows, String);
  const expected = await outcome();
  let now = Date.now();
  jest.spyOn(Date, "now").mockImplementation(() => {
    now += 100;
    return now;
  });
  expect(await outcome()).toEqual(expected);
});

test.each([
  ["MATCH (a) RETURN a", { maxRows: 299 }, "RowLimitExceeded"],
  ["MATCH (a) RETURN a", { maxRows: 300 }, "no error"],
  ["MATCH (a) RETURN a", { maxProgramLength: 17 }, "ProgramTooLong"],
  ["MATCH (a), (b), (c), (d) RETURN a.i ORDER BY d.i", { maxMemory: 30e6 }, "MemoryLimitExceeded"],
  ["RETURN range(1, 10000000000)", {}, "ListTooLong"],
  ["RETURN 1", { maxMemory: "1GB" }, "InvalidArgument"],
  ["RETURN 1", { signal: true }, "InvalidArgument"],
])("%s with %j gives %s", async (query, limits, code) => {
  expect(await codeOf((await people()).query(query, { ...cypher, ...limits }))).toBe(code);
});

describe("a stream", () => {
  const pairs = "MATCH (a), (b) RETURN a.i, b";

  test("has the columns and rows of a query, and no limit on their number", async () => {
    const db = await people();
    const stream = db.stream(pairs, { ...cypher, maxRows: 1 });
    expect((await stream.head()).columns).toEqual(["a.i", "b"]);
    const ids = (rows) => rows.map(([i, node]) => `${i} ${node.id}`).join();
    expect(ids(await all(stream))).toBe(ids((await db.query(pairs, cypher)).rows));
  });

  test("runs only as far as it is read", async () => {
    const db = await open();
    for await (const [x] of db.stream(`UNWIND ${ENDLESS} AS x RETURN x`, cypher)) if (x === 10_000) break;
    expect((await db.query("return 1 as one")).rows).toEqual([[1]]);
  });

  test("lets its loop use the database, and does not see those changes", async () => {
    const db = await people();
    let count = 0;
    for await (const _ of db.stream(pairs, cypher)) if (count++ % 30_000 === 0) await db.query("CREATE (:P)", cypher);
    expect([count, (await db.schema()).nodeCount]).toEqual([90_000, 303]);
  });

  test("that nobody reads does not hold up `close`", async () => {
    const db = await people();
    await db.stream(pairs, cypher).head();
    await expect(db.close()).resolves.toBeUndefined();
  });

  test("gives the rows of a write only once it has succeeded", async () => {
    const db = await open();
    const failing = db.stream("UNWIND range(9000, 0, -1) AS x CREATE () RETURN 1 / x", cypher);
    expect(await codeOf(failing.head())).toBe("DivisionByZero");
    expect(await all(db.stream("RETURN 0; CREATE (n {a: 1}) RETURN n.a", cypher))).toEqual([[1]]);
  });

  test("fails in the loop", async () => {
    const db = await open();
    expect(await codeOf(all(db.stream("UNWIND range(9000, 0, -1) AS x RETURN 1 / x", cypher)))).toBe("DivisionByZero");
    expect(await codeOf(all(db.stream("return (")))).toBe("UnexpectedSyntax");
  });
});
