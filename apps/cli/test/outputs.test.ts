import { existsSync, linkSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

const read = (path) => readFileSync(path, "latin1");
const cardsIn = (path) => read(path).match(/^ {2}\d+ \[/gm).length;
const MANY = "UNWIND range(1, 1001) AS i CREATE (:N {i: i});";

test.each([
  ["t.txt", /^â/],
  ["t.json", /^\{"columns"/],
  ["t.jsonl", /^\{"p"/],
  ["T.CSV", /^p,friend\n/],
  ["t.md", /^\| p \|/],
  ["t.tex", /^\\begin/],
  ["t.pdf", /^%PDF/],
])("--output %s takes its format from the name", async (path, start) => {
  expect(await minigql(`run fixtures/people.q --output ${path}`)).toMatchObject({ status: 0, all: "" });
  expect(read(path)).toMatch(start);
});

test("--format wins over the name, and --raw keeps formulas", async () => {
  await minigql(["run", "-e", 'return "=1" as f', "--output", "t.txt", "--format", "csv", "--raw"]);
  expect(read("t.txt")).toBe("f\n=1\n");
});

test("a terminal gets a table of its width", async () => {
  const { stdout } = await minigql("run fixtures/people.q", { width: 40 });
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(40);
});

test("a saved graph answers as the first did", async () => {
  const first = await minigql("run fixtures/routes.q --graph fixtures/flights --save g.json");
  expect(await minigql("run fixtures/routes.q --graph g.json")).toEqual(first);
});

test("a program that fails leaves the outputs alone", async () => {
  writeFiles({ "t.csv": "old" });
  expect((await minigql(["run", "-e", "return 1 / 0 as n", "--output", "t.csv", "--save", "g.json"])).status).toBe(1);
  expect([read("t.csv"), existsSync("g.json")]).toEqual(["old", false]);
});

test.each([symlinkSync, linkSync])("an input is not overwritten through a link", async (link) => {
  await minigql("run fixtures/people.q --save g.json");
  link("g.json", "alias.json");
  const before = read("g.json");
  expect((await minigql("run --graph g.json --output alias.json")).status).toBe(2);
  expect(read("alias.json")).toBe(before);
});

test.each([
  ["g.svg", /^<svg/],
  ["g.png", /^.PNG/],
  ["g.pdf", /^%PDF/],
  ["g.dot", /^digraph/],
])("--draw %s", async (path, start) => {
  expect(await minigql(`run fixtures/people.q --draw ${path}`)).toMatchObject({ status: 0, stderr: "" });
  expect(read(path)).toMatch(start);
});

test("--draw shows the whole graph, and schema --draw its types", async () => {
  await minigql("run fixtures/people.q --draw g.dot");
  await minigql("schema fixtures/people.q --draw s.dot");
  expect([cardsIn("g.dot"), cardsIn("s.dot")]).toEqual([5, 2]);
  expect(read("g.dot")).toContain(">36<");
});

test("a graph that is too large is drawn as the nodes of the result", async () => {
  writeFiles({ "a.cypher": `${MANY} MATCH (n) WHERE n.i <= 3 RETURN collect(n)` });
  expect(await minigql("run a.cypher --draw g.dot")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("the 3 nodes of the result"),
  });
  expect(cardsIn("g.dot")).toBe(3);
});

test("f writes both files", async () => {
  expect((await minigql("f fixtures/people.q")).status).toBe(0);
  expect([read("graph.pdf"), read("table.pdf")].map((file) => file.slice(0, 4))).toEqual(["%PDF", "%PDF"]);
});

test("f still writes the table when there is too much to draw", async () => {
  writeFiles({ "a.cypher": `${MANY} MATCH (n) RETURN count(n)` });
  expect(await minigql("f a.cypher")).toMatchObject({ status: 1, stderr: expect.stringContaining("TooLargeToDraw") });
  expect([existsSync("graph.pdf"), existsSync("table.pdf")]).toEqual([false, true]);
});

test("the schema is a program that declares the same types", async () => {
  const declarations = ({ stdout }) => stdout.replace(/\/\/.*/g, "");
  const inferred = await minigql("schema --graph fixtures/flights");
  expect(declarations(await minigql("schema -", { stdin: inferred.stdout }))).toBe(declarations(inferred));
});

test.each(["-", "/dev/stdout"])("--output %s prints the table", async (path) => {
  expect((await minigql(`run fixtures/people.q --format csv --output ${path}`)).stdout).toMatch(/^p,friend\n/);
});
