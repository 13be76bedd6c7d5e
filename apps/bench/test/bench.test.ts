import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "@jest/globals";
import { writeSocialGraph } from "../src/data/social-graph.js";
import { fileOf, TABLES } from "../src/data/tables.js";
import { SUITES } from "../src/suites/suites.js";
import { WORKLOADS } from "../src/suites/writes.js";

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "minigql-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function bench(args, library = fromHere("../../../packages/database/dist/index.js")) {
  const tiny = "--peers none --scale 0.01 --budget 0 --rounds 50 --starts 1".split(" ");
  return spawnSync(process.execPath, [fromHere("../dist/main.js"), ...tiny, "--library", library, ...args], {
    encoding: "utf8",
  });
}

test("the data stays the same, so that figures can be compared", () => {
  writeSocialGraph(scratch, 0.01);
  const hash = TABLES.reduce((hash, table) => hash.update(readFileSync(fileOf(scratch, table))), createHash("sha256"));
  expect(hash.digest("hex").slice(0, 16)).toBe("ced300155f6ed522");
});

test("every query and workload runs, and has a row of figures", () => {
  const { status, stdout } = bench([]);
  const names = [...Object.values(SUITES), WORKLOADS].flatMap(Object.keys);
  expect([...stdout.matchAll(/^\| `(\w+)` \| \d/gm)].map(([, name]) => name)).toEqual(names);
  expect(stdout).toMatch(/^\| minigql \| \d/m);
  expect(status).toBe(0);
});

test("an engine's crash, error or changing answer is reported, and the rest goes on", () => {
  const library = join(scratch, "unreliable.mjs");
  writeFileSync(
    library,
    `let calls = 0;
    async function query(text) {
      if (text.includes("$id")) process.exit(3);
      if (text.includes("avg")) throw new Error("no averages");
      return { rows: [[text.includes("LIMIT") ? calls++ : 1]] };
    }
    export const open = async () => ({ import: async () => {}, query });`,
  );
  const { status, stdout } = bench(
    ["point_lookup", "filter_aggregate", "top_followed", "triangles", "create_edge_then_read"],
    library,
  );
  expect(stdout.match(/^- .*/gm)).toEqual([
    "- `point_lookup` on minigql crashed: it ended with 3",
    "- `filter_aggregate` on minigql failed: Error: no averages",
    "- `top_followed` on minigql failed: Error: the answer changed between runs",
    "- `create_edge_then_read` failed: Error: `MATCH ()-[:Follows]->() RETURN count(*)` gives 1 instead of 51",
  ]);
  expect(stdout).toMatch(/^\| `triangles` \| \d/m);
  expect(status).toBe(1);
});

test("an engine that does not answer in time is ended", () => {
  const library = join(scratch, "stuck.mjs");
  writeFileSync(library, "export const open = () => new Promise(() => {});");
  const { status, stdout } = bench(["triangles", "--timeout", "0.01"], library);
  expect([status, stdout]).toEqual([1, expect.stringContaining("| `triangles` | timed out |")]);
});

test.each([
  [["squares"], "error: `squares` is not one of core, point_lookup,"],
  [["--peers", "other"], "error: `other` is not one of kuzu, ladybug, duckdb"],
  [["--scale", "big"], "error: --scale takes a number from 0.01 to 100, but is `big`"],
])("%j is refused", (args, message) => {
  expect(bench(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
