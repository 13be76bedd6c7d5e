import { lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { PIPES } from "../../../tools/testing/pipes.js";
import { History } from "../src/prompt/editor/history.js";
import { useScratchFolder } from "./harness.js";

useScratchFolder();

test("a long history is cut to its last entries, and keeps its privacy and the link to it", async () => {
  const entries = Array.from({ length: 2000 }, (_, n) => `return ${n};`);
  writeFileSync("real", entries.map((entry) => JSON.stringify(entry)).join("\n"), { mode: 0o600 });
  symlinkSync("real", "history");
  (await History.open("history")).add("new");
  expect(readFileSync("real", "utf8").trim().split("\n").map(JSON.parse)).toEqual([...entries.slice(1000), "new"]);
  expect([lstatSync("history").isSymbolicLink(), statSync("real").mode & 0o777]).toEqual([true, 0o600]);
});

test.each(PIPES)("%s in its place is left alone, and entries are still recalled", async (_, makePipe) => {
  makePipe("history");
  const history = await History.open("history");
  history.add("return 1;");
  expect([history.entries, statSync("history").isFIFO()]).toEqual([["return 1;"], true]);
});
