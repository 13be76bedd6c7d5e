import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { Gatherer } from "../src/prompt/input/gatherer.js";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

function statementsOf(text, dialect = "minigql") {
  const gatherer = new Gatherer();
  const requests = [
    ...text.split("\n").flatMap((line) => gatherer.add(line, dialect, true)),
    ...gatherer.flush(dialect),
  ];
  return requests.map((request) => request.text);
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

test(".explain tree shows the syntax tree of the last statement, or of one that it does not run", async () => {
  const { stdout: tree } = await minigql(["explain", "-e", "return 1 / 0 as n", "--stage", "tree"]);
  expect((await minigql("i", { stdin: "return 1 / 0 as n;\n.explain tree" })).stdout).toBe(tree);
  expect(await minigql("i", { stdin: ".explain tree return 1 / 0 as n;" })).toMatchObject({ status: 0, all: tree });
});

test(".explain reads the last statement in the dialect that it ran in", async () => {
  const stdin = "unwind [1] as n return n;\n.dialect rpq\n.explain";
  expect(await minigql("i", { stdin })).toMatchObject({ status: 0, stdout: expect.stringContaining("Unwind") });
});

test("`.load` follows a program's graph lines while the graph is empty", async () => {
  const query = "match (a: Airport) return count(*) as n";
  writeFiles({ "a.q": `// graph: fixtures/flights\n${query}`, "lost.q": `// graph: nowhere\n${query}` });
  const { stdout, stderr } = await minigql("i --format csv", { stdin: ".load lost.q\n.load a.q\n.load a.q" });
  expect([stdout, stderr.match(/^error\S+/gm)]).toEqual(["n\n6\nn\n6\n", ["error[FileNotFound]:"]]);
});

test(".save and .draw write the graph", async () => {
  await minigql("repl --dialect cypher", { stdin: "CREATE (:Cat);\n.save my cats.json\n.draw 'g.dot'" });
  expect(JSON.parse(readFileSync("my cats.json", "utf8")).nodes).toMatchObject([{ labels: ["Cat"] }]);
  expect(readFileSync("g.dot", "utf8")).toContain("Cat");
});

test("a failed statement fails a piped script, but not a person's session", async () => {
  expect((await minigql("i", { stdin: "oops;" })).status).toBe(1);
  expect((await minigql("i", { stdin: "oops;", terminal: true })).status).toBe(0);
});

test("a blank line in a script ends no statement", async () => {
  expect((await minigql("i --format csv", { stdin: "unwind [1] as n\n\nreturn n; return\n2 as m" })).all).toBe(
    "n\n1\nm\n2\n",
  );
});

test("bytes that are not UTF-8 do not get into the graph", async () => {
  const stdin = Buffer.from("CREATE (:Cat {name: 'Zo\xe9'});\n.schema", "latin1");
  const { status, stdout, stderr } = await minigql("i --dialect cypher", { stdin });
  expect([status, stdout]).toEqual([1, "// 0 nodes, 0 edges\n"]);
  expect(stderr).toContain("InvalidEncoding");
});

test("`.load` adds graphs and dumps, and runs other programs in their own dialect", async () => {
  writeFiles({ "dump.cypher": ":begin\nCREATE (:Cat);\n:commit\n", "all.cypher": "MATCH (n) RETURN count(n) AS n" });
  const stdin = ".load fixtures/flights\n.load dump.cypher\n.load all.cypher\n.dialect";
  expect((await minigql("i --format csv", { stdin })).all).toBe(
    "the graph has 6 nodes and 9 edges\nthe graph has 7 nodes and 9 edges\nn\n7\nminigql\n",
  );
});

test("`.timer` times each statement", async () => {
  const { stderr } = await minigql("i", { stdin: ".timer on\nreturn 1 as n;\n.timer off\nreturn 2 as n;" });
  expect(stderr).toMatch(/^time: \d+\.\d{3} s\n$/);
});

test.each([
  ["mykey", "chess.mykey"],
  ["pg", "club.pgs"],
  ["opra", "hubs.opra"],
  ["rpq", "ontologies.rpq"],
  ["cypher", "people.cypher"],
  ["minigql", "library.q"],
])("%s prints what `run` prints for %s, and knows of transactions", async (dialect, name) => {
  process.chdir("fixtures");
  const program = readFileSync(name, "utf8").trimEnd();
  const end = dialect === "pg" || program.endsWith(";") ? "" : ";";
  const stdin = [`.dialect ${dialect}`, "begin;", program, end, "rollback;", ".schema"].join("\n");
  const { stdout } = await minigql(`run ${name}`);
  expect(await minigql("i", { stdin })).toMatchObject({ status: 0, stdout: `${stdout}// 0 nodes, 0 edges\n` });
});
