import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { CYPHER, codeOf, contents, countIn, freshPath, rowsOf } from "./support.js";

const FLIGHTS = fileURLToPath(new URL("../../../../fixtures/flights", import.meta.url));

async function flights() {
  const path = freshPath();
  const db = await open(path);
  await db.import(FLIGHTS);
  return { path, db };
}

test("the id of a deleted node is not used again after reopening or a backup", async () => {
  const [path, copy] = [freshPath(), freshPath()];
  const db = await open(path);
  await rowsOf(db, "CREATE (a)-[:TO]->(b) WITH b DETACH DELETE b");
  await db.backup(copy);
  await db.close();
  for (const each of [path, copy])
    expect(await rowsOf(await open(each), "CREATE (a)-[e:TO]->(a) RETURN id(a), id(e)")).toEqual([[2, 1]]);
});

test("`close` rolls back, and frees the file for another writer", async () => {
  const { path, db } = await flights();
  const other = await open(path, { busyTimeout: 10 });
  await rowsOf(db, "BEGIN; CREATE (:A)");
  expect([await countIn(other), await codeOf(rowsOf(other, "CREATE (:B)"))]).toEqual([6, "DatabaseBusy"]);
  await db.close();
  await rowsOf(other, "CREATE (:B)");
  expect(await countIn(other)).toBe(7);
});

test("a timeout or a signal ends the wait for another writer", async () => {
  const { path, db } = await flights();
  const other = await open(path, { busyTimeout: 60_000 });
  await db.query("begin");
  expect(await codeOf(other.query("CREATE ()", { ...CYPHER, timeout: 20 }))).toBe("Timeout");
  expect(await codeOf(other.query("begin", { signal: AbortSignal.timeout(20) }))).toBe("Cancelled");
});

test("a statement that has waited is checked against the types that it finds", async () => {
  const path = freshPath();
  const [db, other] = [await open(path), await open(path)];
  await db.query("begin; (:A {x int})");
  const waiting = codeOf(other.query('(:A {x string}) create (a: A) set a.x = "one"'));
  await new Promise((resume) => setTimeout(resume, 20));
  await db.query("create (a: A) set a.x = 1; commit");
  expect(await waiting).not.toBe("no error");
  expect(await rowsOf(other, "MATCH (a) RETURN a.x")).toEqual([[1]]);
});

test("a read-only database follows the file, holds still in a transaction, and changes nothing", async () => {
  const path = freshPath();
  const db = await open(path);
  await db.query("(:A {x int?}) create (a: A)");
  const [reader, bytes] = [await open(path, { readOnly: true }), readFileSync(path)];
  const changes = [
    rowsOf(reader, "CREATE (:A)"),
    rowsOf(reader, "CREATE INDEX FOR (a:A) ON (a.x)"),
    reader.query("(:B {})"),
    reader.import(FLIGHTS),
    reader.pg().then((pg) => pg.addEdge("e", "a", "b")),
    reader.transaction((tx) => rowsOf(tx, "CREATE (:A)")),
  ];
  expect(new Set(await Promise.all(changes.map(codeOf)))).toEqual(new Set(["ReadOnlyDatabase"]));
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect((await reader.query("(:A {x int?}) match (a: A) return count(*)")).rows).toEqual([[1]]);
  await reader.query("begin");
  await db.query("create (a: A)");
  expect(await countIn(reader)).toBe(1);
  await reader.query("commit");
  expect(await countIn(reader)).toBe(2);
});

test("a streamed write is stored before its first row is read", async () => {
  const { path, db } = await flights();
  await db.stream("UNWIND range(1, 20000) AS n CREATE (:A) RETURN n", CYPHER).head();
  expect(await countIn(await open(path))).toBe(20_006);
});

test("a file is imported once, unless that is asked for or it has another name", async () => {
  const [folder, path] = [freshPath(""), freshPath()];
  mkdirSync(folder);
  writeFileSync(`${folder}/A.csv`, "id\n1\n");
  writeFileSync(`${folder}/README.md`, "About");
  const importing = async (options) => {
    const db = await open(path);
    const { warnings } = await db.import(folder, options);
    return [await countIn(db), ...warnings.map(({ code }) => code)];
  };
  expect(await importing()).toEqual([1, "SkippedFile"]);
  expect(await importing()).toEqual([1, "AlreadyImported", "SkippedFile"]);
  copyFileSync(`${folder}/A.csv`, `${folder}/B.csv`);
  expect(await importing()).toEqual([2, "AlreadyImported", "SkippedFile"]);
  writeFileSync(`${folder}/A.csv`, "id\n2\n");
  expect(await codeOf(importing())).toBe("AlreadyImported");
  expect(await importing({ once: false })).toEqual([4, "SkippedFile"]);
});

test("a database file is exported and imported whole, and joins a graph after its elements", async () => {
  const { db } = await flights();
  await rowsOf(db, 'MATCH (a {code: "ALD"}) DETACH DELETE a; CREATE INDEX FOR (a:Airport) ON (a.code)');
  const [path, copy] = [freshPath(), await open()];
  await db.export(path);
  await copy.import(path);
  expect(await contents(copy)).toEqual(await contents(db));
  await copy.import(path);
  const ROUTES = "MATCH (a)-[r]->(b) WHERE id(a) >= $least RETURN a.code, r.km, b.code ORDER BY id(r)";
  expect(await rowsOf(copy, ROUTES, { least: 6 })).toEqual(await rowsOf(db, ROUTES, { least: 0 }));
});

test("a backup replaces the graph of a database that is open elsewhere, and no other file", async () => {
  const { db } = await flights();
  const [path, text] = [freshPath(), freshPath()];
  const other = await open(path);
  await rowsOf(other, "CREATE (:Old)");
  await db.backup(path);
  expect(await contents(other)).toEqual(await contents(db));
  writeFileSync(text, "a letter");
  expect(await codeOf(db.backup(text))).toBe("NotADatabase");
  expect(readFileSync(text, "utf8")).toBe("a letter");
});

test("the open file is neither written over nor read as an input, under any name", async () => {
  const [path, link] = [freshPath(".json"), freshPath(".graphml")];
  const db = await open(path);
  symlinkSync(path, link);
  for (const name of [path, link]) {
    expect(await codeOf(db.export(name))).toBe("FileNotWritable");
    expect(await codeOf(db.backup(name))).toBe("FileNotWritable");
    expect(await codeOf(db.import(name))).toBe("FileNotReadable");
  }
  expect(await codeOf(db.query("", { dialect: "rpq", keepGraph: true }))).toBe("InvalidArgument");
});

test("pg's graph, ids, order and spellings are stored", async () => {
  const [folder, path] = [freshPath(""), freshPath()];
  mkdirSync(folder);
  const files = { rho: "x a b\ny b a", lambda: "a person", sigma: "a z 1\na born 3-4-2001", prop: "z Int\nborn Date" };
  for (const [role, text] of Object.entries(files)) writeFileSync(`${folder}/${role}File.pg`, text);
  const [memory, db] = [await open(), await open(path)];
  for (const each of [memory, db]) {
    await each.query("populate", { dialect: "pg", fileRoot: folder });
    const pg = await each.pg();
    await pg.defElabel("x", "knows");
    await pg.defVprop("b", { born: "5-6-2002", z: 2 });
  }
  await db.close();
  const show = async (each) => (await each.pg()).showGraph();
  expect(await show(await open(path))).toBe(await show(memory));
});

test("a connection to a file that was removed as untouched cannot commit into the void", async () => {
  const path = freshPath();
  const [maker, other] = [await open(path), await open(path)];
  expect(await maker.removeUntouchedFile()).toBe(true);
  await maker.close();
  expect(await codeOf(rowsOf(other, "CREATE ()"))).toBe("FileNotWritable");
  await other.close();
});

test("a URL of another kind of server is refused without being repeated", async () => {
  await expect(open("bolt://ada:secret@localhost")).rejects.toThrow(
    /^a database is a file, or a graph at a `postgres:/,
  );
});
