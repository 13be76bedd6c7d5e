import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { StatementBuffer } from "../src/prompt/statement-buffer.js";
import { minigql, useScratchFolder } from "./harness.js";

useScratchFolder();

function statementsOf(text, dialect = "minigql") {
  const buffer = new StatementBuffer(dialect);
  return [...text.split("\n").flatMap((line) => buffer.add(line)), ...buffer.flush()];
}

test.each([
  ["a; b;\nc", ["a", "b", "c"]],
  ["a\nb\n\nc", ["a\nb", "c"]],
  [`a ";" ';' \`;\` "\\";";`, [`a ";" ';' \`;\` "\\";"`]],
  ["a // it's;\nb; // done", ["a // it's;\nb"]],
  ["(* one;\n\ntwo *) a;", ["(* one;\n\ntwo *) a"]],
  ["/* one\ntwo */\n\n;;", []],
  ["count(*); b", ["count(*)", "b"]],
  ['a "open;\nb', ['a "open;', "b"]],
  ["a # b;\nc", ["a # b;", "c"]],
  ["/* open", ["/* open"]],
])("%j is the statements %j", (text, statements) => {
  expect(statementsOf(text)).toEqual(statements);
});

test("Cypher has no (* *) comments, and its strings run over lines", () => {
  expect(statementsOf("count(* ); 'a;\n\nb'; c", "cypher")).toEqual(["count(* )", "'a;\n\nb'", "c"]);
});

describe("typed lines", () => {
  testFixtures(new URL("../fixtures/prompt", import.meta.url), async ({ text }) => {
    return (await minigql("i --format csv", { stdin: text })).all;
  });
});

test(":tree shows the syntax tree of the last statement, or of one that it does not run", async () => {
  const { stdout: tree } = await minigql(["explain", "-e", "return 1 / 0 as n", "--stage", "tree"]);
  expect((await minigql("i", { stdin: "return 1 / 0 as n;\n:tree" })).stdout).toBe(tree);
  expect(await minigql("i", { stdin: ":tree return 1 / 0 as n;" })).toMatchObject({ status: 0, all: tree });
});

test(":save and :draw write the graph", async () => {
  await minigql("repl --dialect cypher", { stdin: "CREATE (:Cat);\n:save my cats.json\n:draw 'g.dot'" });
  expect(JSON.parse(readFileSync("my cats.json", "utf8")).nodes).toMatchObject([{ labels: ["Cat"] }]);
  expect(readFileSync("g.dot", "utf8")).toContain("Cat");
});

test("a failed statement fails a piped script, but not a person's session", async () => {
  expect((await minigql("i", { stdin: "oops;" })).status).toBe(1);
  expect((await minigql("i", { stdin: "oops;", terminal: true })).status).toBe(0);
});
