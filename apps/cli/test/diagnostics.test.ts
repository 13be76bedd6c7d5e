import { expect, test } from "@jest/globals";
import { diagnosticsOf } from "@minigql/diagnostics/internal";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

const MISTAKES = "fixtures/mistakes.q --graph fixtures/flights";
const reported = async (args) => JSON.parse((await minigql(`${args} --format json`)).stderr).diagnostics;

test("JSON holds every error with its place and hint", async () => {
  const diagnostics = await reported(`run ${MISTAKES}`);
  expect(diagnostics).toHaveLength(3);
  expect(diagnostics[1]).toMatchObject({
    severity: "error",
    phase: "type",
    file: "fixtures/mistakes.q",
    line: 3,
    hint: "did you mean `runways`?",
  });
});

test("--max-errors counts over all the files", async () => {
  expect(await reported(`run ${MISTAKES} --max-errors 1`)).toMatchObject([{ line: 2 }]);
  expect(await reported(`check ${MISTAKES} fixtures/mistakes.q --max-errors 4`)).toHaveLength(4);
});

test("a person gets the first hundred errors and the number of the rest", async () => {
  writeFiles({ "a.q": Array.from({ length: 130 }, (_, index) => `where v${index}.a\n`).join("") });
  const { stderr } = await minigql("check a.q");
  expect(stderr.match(/^error/gm)).toHaveLength(100);
  expect(stderr).toMatch(/and 30 more errors\n$/);
  expect(await reported("check a.q")).toHaveLength(130);
});

test("check runs nothing, and fails on a possibly unset attribute only with --strict", async () => {
  expect(await minigql("check fixtures/people.q fixtures/people.cypher")).toMatchObject({ status: 0, all: "" });
  expect(await minigql("check fixtures/unset.q")).toMatchObject({ status: 0, all: expect.stringMatching(/^warning/) });
  expect((await minigql("check fixtures/unset.q --strict")).status).toBe(1);
});

test("check goes on after a file that is not text", async () => {
  writeFiles({ "junk.q": "ab\0\0" });
  expect((await reported(`check junk.q ${MISTAKES}`)).map(({ phase }) => phase)).toEqual([
    "input",
    "type",
    "type",
    "type",
  ]);
});

test("a fault in a graph file names that file", async () => {
  writeFiles({ "nodes.csv": "id:ID\n1\n1\n" });
  expect(await reported("run fixtures/people.q --graph nodes.csv")).toMatchObject([{ file: "nodes.csv", line: 3 }]);
});

test("--timeout stops a query that would run for days", async () => {
  const numbers = (name) => `UNWIND range(1, 100000) AS ${name}`;
  writeFiles({ "slow.cypher": `${["a", "b", "c"].map(numbers).join(" ")} RETURN sum((a + b + c) % 2)` });
  expect(await reported("run slow.cypher --timeout 20ms")).toMatchObject([{ phase: "runtime", file: "slow.cypher" }]);
});

test("a fault of our own is a message without a stack", () => {
  expect(diagnosticsOf(new TypeError("oops"))).toMatchObject([{ code: "InternalError", message: "TypeError: oops" }]);
});
