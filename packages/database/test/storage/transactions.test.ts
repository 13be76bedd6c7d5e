import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { codeOf, countIn, freshPath, rowsOf } from "./support.js";

describe.each([
  ["in memory", () => open()],
  ["in a file", () => open(freshPath())],
])("%s", (_, fresh) => {
  test("a callback commits by returning, and rolls back by throwing", async () => {
    const db = await fresh();
    expect(await db.transaction((tx) => rowsOf(tx, "CREATE (a:A) RETURN id(a)"))).toEqual([[0]]);
    const failing = db.transaction(async (tx) => {
      await rowsOf(tx, "CREATE (:B)");
      throw new RangeError("changed my mind");
    });
    await expect(failing).rejects.toThrow("changed my mind");
    expect((await db.schema()).text.trim()).toBe("(:A {})");
  });

  test("other callers wait for a callback, and see nothing of it if it fails", async () => {
    const db = await fresh();
    const failing = db.transaction(async (tx) => {
      await rowsOf(tx, "CREATE (:A)");
      await sleep(20);
      await rowsOf(tx, "RETURN 1 / 0");
    });
    const meanwhile = sleep(5).then(() => countIn(db));
    expect(await Promise.all([codeOf(failing), meanwhile])).toEqual(["DivisionByZero", 0]);
  });

  test("a callback cannot use the database itself or end its transaction, and `tx` ends with it", async () => {
    const db = await fresh();
    const { tx, later } = await db.transaction(async (tx) => {
      await sleep(1);
      for (const call of [db.query("return 1"), db.transaction(() => 1), db.close(), tx.query("commit")])
        expect(await codeOf(call)).toBe("InvalidTransaction");
      rowsOf(tx, "CREATE (:A)");
      return { tx, later: sleep(30).then(() => countIn(db)) };
    });
    expect(await codeOf(tx.query("return 1"))).toBe("InvalidTransaction");
    expect(await later).toBe(1);
  });

  test("a transaction spans calls, and outlives a statement that fails in a later one", async () => {
    const db = await fresh();
    await rowsOf(db, "BEGIN; CREATE (:A)");
    expect(await codeOf(rowsOf(db, "CREATE (:A) RETURN 1 / 0"))).toBe("DivisionByZero");
    expect(await codeOf(db.query("begin"))).toBe("InvalidTransaction");
    expect(db.inTransaction).toBe(true);
    await db.query("commit");
    expect([db.inTransaction, await countIn(db)]).toEqual([false, 1]);
    for (const text of ["commit", "rollback"]) expect(await codeOf(db.query(text))).toBe("InvalidTransaction");
  });

  test("a program that fails rolls back the transaction that it began, and else gives its last table", async () => {
    const db = await fresh();
    expect(await codeOf(rowsOf(db, "BEGIN; CREATE (:A); RETURN 1 / 0; COMMIT"))).toBe("DivisionByZero");
    expect([db.inTransaction, await countIn(db)]).toEqual([false, 0]);
    expect(await rowsOf(db, "BEGIN; CREATE (a:A) RETURN id(a); COMMIT")).toEqual([[0]]);
  });

  test("what follows a rollback is checked against the types that it leaves", async () => {
    const db = await fresh();
    await db.query('begin; (:A {x int}); rollback; (:A {x string}) create (a: A) set a.x = "one"');
    await db.query("begin; (:B {y int})");
    expect(await codeOf(db.query("rollback; create (b: B) set b.y = 1"))).toBe("UnknownLabel");
    expect(await countIn(db)).toBe(1);
  });

  test("a kept plan does not read a column that was rolled back", async () => {
    const db = await fresh();
    await rowsOf(db, "CREATE (:A)");
    const [read, write] = ["MATCH (a:A) WHERE a.x > 0 RETURN a.x", "MATCH (a:A) SET a.x = $x"];
    for (const x of [1, 2]) {
      await db.query("begin");
      await rowsOf(db, write, { x });
      expect(await rowsOf(db, read)).toEqual([[x]]);
      await db.query("rollback");
      expect(await rowsOf(db, read)).toEqual([]);
    }
  });

  test("pg's changes and the ids that it gave are rolled back", async () => {
    const db = await fresh();
    const pg = await db.pg();
    await pg.addEdge("e1", "a", "b");
    const before = await pg.showGraph();
    await db.query("begin");
    await pg.addEdge("e2", "b", "c");
    await pg.defElabel("e1", "knows");
    await db.query("rollback");
    expect(await pg.showGraph()).toBe(before);
    await pg.addEdge("e3", "d", "a");
    expect(await pg.showGraph()).toMatch(/e3/);
    expect(await pg.showGraph()).not.toMatch(/e2|\bc\b/);
  });
});

test("the three words still name variables, labels and attributes", async () => {
  const text = "create (begin: commit {rollback: 1}) return begin.rollback as commit";
  expect(await rowsOf(await open(), text)).toEqual([[1]]);
  expect((await (await open()).query(`(:commit {rollback int}) ${text}`)).rows).toEqual([[1]]);
});

test("an imported script cannot roll back", async () => {
  const script = { name: "x.cypher", content: "BEGIN;\nCREATE (:A);\nROLLBACK;\n" };
  await expect((await open()).import(script)).rejects.toThrow("x.cypher:3");
});
