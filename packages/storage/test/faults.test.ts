import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "@jest/globals";
import { Graph } from "@minigql/graph";
import { PIPES } from "../../../tools/testing/pipes.js";
import { DatabaseFile, loadGraph, saveGraph } from "../src/internal.js";
import { addNode, codeOf, commit, contents, freshPath, sql } from "./support.js";

async function sample() {
  const path = freshPath();
  const file = await DatabaseFile.open(path);
  for (let n = 0n; n < 12n; n++) await commit(file, (graph) => addNode(graph, { n, text: String(n).repeat(900) }));
  file.close();
  return path;
}

async function openToWrite(path) {
  const file = await DatabaseFile.open(path);
  return file.read().finally(() => file.close());
}

const cut = (keep) => (path) => writeFileSync(path, readFileSync(path).subarray(0, keep));
const running = (statement) => (path) => sql(path, statement);

test.each([
  ["text", (path) => writeFileSync(path, "source,target\n1,2\n"), "NotADatabase"],
  ["one byte", cut(1), "NotADatabase"],
  ["another program's SQLite file", running("pragma application_id = 0; pragma user_version = 0"), "NotADatabase"],
  ["a newer version", running("pragma user_version = 2"), "NewerFormat"],
  ["half a header", cut(50), "DamagedFile"],
  ["only the first pages", cut(8192), "DamagedFile"],
  ["all but the last byte", cut(-1), "DamagedFile"],
  ["a missing block", running("delete from blocks where id = 5"), "DamagedFile"],
  ["a changed block", running("update blocks set data = zeroblob(length(data)) where id = 5"), "DamagedFile"],
  ["a head that hides a commit", running("update head set blocks = blocks - 1"), "DamagedFile"],
  ["no head", running("delete from head"), "DamagedFile"],
  ["a missing table", running("drop table blocks"), "DamagedFile"],
])("a file with %s is refused and left as it is", async (_, spoil, code) => {
  const path = await sample();
  spoil(path);
  const before = readFileSync(path);
  expect(await codeOf(openToWrite(path))).toBe(code);
  if (code !== "DamagedFile") expect(await codeOf(saveGraph(path, new Graph()))).toBe(code);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("a changed byte is reported, or is in no use", async () => {
  const path = await sample();
  const [bytes, expected] = [readFileSync(path), contents(await loadGraph(path))];
  const outcomes = new Set();
  for (let at = 0; at < bytes.length; at += at % 4096 < 130 ? 3 : 251) {
    const [spoilt, copy] = [Buffer.from(bytes), freshPath()];
    spoilt[at] ^= 1 << (at % 8);
    writeFileSync(copy, spoilt);
    const check = (graph) => expect(contents(graph)).toEqual(expected);
    outcomes.add(await codeOf(loadGraph(copy).then(check)));
  }
  expect([...outcomes].sort()).toEqual(["DamagedFile", "NewerFormat", "NotADatabase", "no error"]);
});

test("a path that cannot be a database is refused", async () => {
  const path = freshPath();
  expect(await codeOf(loadGraph(path))).toBe("FileNotFound");
  expect(await codeOf(openToWrite(`${path}/inner.mgdb`))).toBe("FileNotWritable");
  expect(await codeOf(openToWrite(dirname(path)))).toBe("FileNotReadable");
  expect(existsSync(path)).toBe(false);
});

test.each(PIPES)("%s in place of the file or of a journal is refused and stays", async (_, makePipe) => {
  const places = ["-journal", "-wal"].flatMap((ending) => [freshPath, sample].map((make) => [make, ending] as const));
  for (const [make, ending] of [[freshPath, ""] as const, ...places]) {
    const path = await make();
    makePipe(path + ending);
    expect(await codeOf(openToWrite(path))).toBe("FileNotReadable");
    expect(await codeOf(saveGraph(path, new Graph()))).toBe("FileNotReadable");
    expect(statSync(path + ending).isFIFO()).toBe(true);
  }
});

test("an empty file becomes a database, unless it is opened read-only", async () => {
  const path = freshPath();
  writeFileSync(path, "");
  expect(await codeOf(loadGraph(path))).toBe("NotADatabase");
  expect((await openToWrite(path)).nodes.count).toBe(0);
  expect((await loadGraph(path)).nodes.count).toBe(0);
});

test("a writer waits for another without stopping the event loop, and gives up in time", async () => {
  const path = await sample();
  const [holder, waiter] = [await DatabaseFile.open(path), await DatabaseFile.open(path)];
  const hasty = await DatabaseFile.open(path, { busyTimeout: 20 });
  await holder.lock();
  expect(await codeOf(hasty.lock())).toBe("DatabaseBusy");
  expect((await hasty.read()).nodes.count).toBe(12);
  setTimeout(() => holder.unlock(), 20);
  await commit(waiter, (graph) => addNode(graph));
  expect((await hasty.lock()).nodes.count).toBe(13);
  for (const file of [holder, waiter, hasty]) file.close();
});

test("a commit to a file that has been deleted fails", async () => {
  const path = await sample();
  const file = await DatabaseFile.open(path);
  await file.read();
  rmSync(path);
  await expect(commit(file, (graph) => addNode(graph))).rejects.toThrow("moved or deleted");
  file.close();
});
