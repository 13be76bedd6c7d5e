import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "@jest/globals";
import { readManifest } from "../workspace.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const heap = process.env.HEAP_MEGABYTES ?? 96;

const run = (query, ...flags) => runWith(heap, query, flags);

function runWith(megabytes, query, flags) {
  const command = [`--max-old-space-size=${megabytes}`, join(root, readManifest(root).bin.minigql)];
  const args = [...command, "run", "--dialect", "cypher", ...flags];
  return spawnSync(process.execPath, args, { input: query, encoding: "utf8", maxBuffer: 2 ** 28 });
}

const nodes = (count) => `UNWIND range(1, ${count}) AS i CREATE (:N {i: i, s: toString(i)});`;
const product = `${nodes(200)} MATCH (a), (b), (c), (d), (e)`;
const doubled = (start, times) => `reduce(s = ${start}, i IN range(1, ${times}) | s + s)`;

test.each([
  ["a product in a list", `${product} RETURN collect([a.i, b.i, c.i, d.i, e.i])`, "MemoryLimitExceeded"],
  ["a product as rows", `${product} RETURN a, b, c, d, e`, "MemoryLimitExceeded"],
  ["distinct strings", `${product} RETURN count(DISTINCT a.s + b.s + c.s + d.s + e.s)`, "MemoryLimitExceeded"],
  ["a huge range", "RETURN range(1, 10000000000)", "ListTooLong"],
  ["a long range", "RETURN size(range(1, 40000000))", "MemoryLimitExceeded"],
  ["a doubled list", `RETURN size(${doubled("[1]", 40)})`, "MemoryLimitExceeded"],
  ["a doubled string", `RETURN size(toUpper(${doubled("'x'", 28)}))`, "MemoryLimitExceeded"],
  ["a list of shared parts", "RETURN reduce(s = [1], i IN range(1, 40) | [s, s])", "ValueTooLarge"],
  [
    "all trails of a dense graph",
    `${nodes(12)} MATCH (a), (b) CREATE (a)-[:R]->(b); MATCH p = ()-[*]->() RETURN p`,
    "MemoryLimitExceeded",
  ],
  ["a long program", `RETURN [${"1, ".repeat(1_000_000)}1]`, "MemoryLimitExceeded"],
])("%s ends in an error, not in a crash", (_, query, code) => {
  const { status, stderr } = run(query, "--format", "json");
  expect([status, JSON.parse(stderr).diagnostics[0].code]).toEqual([1, code]);
});

test("a database file that does not fit is refused", () => {
  const folder = mkdtempSync(join(tmpdir(), "minigql-heap-"));
  const flags = ["--db", join(folder, "large.mgdb"), "--format", "json"];
  runWith(1024, `UNWIND range(1, 200000) AS i CREATE (:N {s: '${"x".repeat(300)}' + toString(i)})`, flags);
  const { status, stderr } = runWith(48, "RETURN 1", flags);
  rmSync(folder, { recursive: true });
  expect([status, JSON.parse(stderr).diagnostics[0].code]).toEqual([1, "MemoryLimitExceeded"]);
});

test("a catastrophic regular expression has an answer", () => {
  expect(run(`RETURN '${"a".repeat(5000)}!' =~ '(a+)+$' AS fits`, "--format", "csv").stdout).toBe("fits\nfalse\n");
});

test.each([
  ["csv", 1_000_001],
  ["jsonl", 1_000_000],
])("%s streams a result that would not fit", (format, lineCount) => {
  const { status, stdout } = run("UNWIND range(1, 1000000) AS x RETURN [x, [x]] AS l", "--format", format);
  expect([status, stdout.trimEnd().split("\n").length]).toEqual([0, lineCount]);
});
