import { expect, test } from "@jest/globals";
import { open } from "../../src/index.js";
import { freshPath, rowsOf, scriptPath, start } from "./support.js";

test("four processes make one file and increment one counter in it, and no increment is lost", async () => {
  const [path, times] = [freshPath(), 45];
  const workers = [1, 2, 3, 4].map(() => start(process.execPath, [scriptPath("counter"), path, String(times)]));
  await Promise.all(workers.map(({ linesPrinted }) => linesPrinted(1)));
  for (const { child } of workers) child.stdin.end("go");
  const endings = await Promise.all(workers.map(({ ended }) => ended));
  expect(endings.map(({ status }) => status)).toEqual([0, 0, 0, 0]);
  const made = endings.flatMap(({ text }) => text.trimEnd().split("\n").slice(1).map(Number));
  expect(made.sort((one, other) => one - other)).toEqual(Array.from({ length: 4 * times }, (_, at) => at + 1));
  const db = await open(path);
  expect(await rowsOf(db, "MATCH (c:Counter) RETURN c.n, count { (:Visit) }")).toEqual([[4 * times, (4 * times) / 3]]);
  await db.close();
});

test("a commit that does not fit on the disk changes neither the file nor the memory", async () => {
  const path = freshPath();
  const limited = ["-c", 'ulimit -f 1000; exec "$@"', "sh", process.execPath, scriptPath("full-disk"), path];
  const { codes, rows, schema } = JSON.parse((await start("sh", limited).ended).text);
  expect(codes).toEqual(Array(4).fill("FileNotWritable"));
  expect(rows).toEqual([
    [0, 1],
    [1, 3],
  ]);
  expect(schema.trim()).toBe("(:A {n int})");
  const db = await open(path);
  expect(await rowsOf(db, "MATCH (a) RETURN id(a), a.n")).toEqual(rows);
  await db.close();
});
