import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

beforeEach(() => {
  writeFiles({
    "g/Person.csv": "id,name,zip,age,nick\n1,Ada,01234,36,A\n2,Bo,1234,abc,\n3,Ada,99,7,C\n",
    "g/Town.csv": "id,size\n1,10\n",
    "g/Person_knows_Person.csv": "source,target,since\n1,2,2020\n",
  });
});

const call = (command, text, graph = "g") => minigql([...command.split(" "), "--graph", graph, "-e", text]);
const rows = async (text, graph = "g") => {
  const { stdout, stderr } = await call("run --format jsonl", text, graph);
  expect(stderr).not.toContain('"error"');
  return stdout
    .trim()
    .split("\n")
    .map((line) => Object.values(JSON.parse(line)));
};
const places = (stderr) => [...stderr.matchAll(/^error\[.*\n *--> ([^:]+:\d+)/gm)].map(([, place]) => place);

test("declared text stays text, and the rest is inferred", async () => {
  const query = "(:Person {zip string, id string}) match (p: Person), (t: Town) return p.zip, p.id, p.name, t.size";
  expect((await rows(query)).slice(0, 2)).toEqual([
    ["01234", "1", "Ada", 10],
    ["1234", "2", "Bo", 10],
  ]);
});

test("a relation can be declared between inferred types", async () => {
  const query = "(:Person) -[:knows {since string}]-> (:Person) match (:Person) -[k:knows]-> (:Person) return k.since";
  expect(await rows(query)).toEqual([["2020"]]);
});

test.each(
  ["run", "check", "explain", "f", "types", "schema"].flatMap((command) => [
    [command, "(:Person {age int})", "g/Person.csv:3"],
    [command, "(:Person {nick string})", "g/Person.csv:3"],
    [command, "(:Person {name string key})", "g/Person.csv:4"],
    [command, "(:Person {age int}) match (", "<text>:1"],
    [command, "(:Person {age int, name strng})", "<text>:1"],
    [command, "(:Person) -[:knows]-> (:Persn)", "<text>:1"],
  ]),
)("%s of %s gives one error, at %s", async (command, text, place) => {
  const { status, stderr } = await call(command, text);
  expect({ status, places: places(stderr) }).toEqual({ status: 1, places: [place] });
});

test("a program's mistake comes before that of the data", async () => {
  writeFiles({ "bad.json": "{" });
  expect(places((await call("run", "match (", "bad.json")).stderr)).toEqual(["<text>:1"]);
});

test("each program is checked under its own declarations, and a fault of the data is told once", async () => {
  const broken = "(:Person {age int})";
  writeFiles({
    "a.q": '(:Person {id string}) match (p: Person) where p.id = "1" return p',
    "b.q": broken,
    "c.q": "match (p: Person) where p.id = 1 return p",
    "d.q": broken,
  });
  expect(places((await minigql("check --graph g a.q b.q c.q d.q")).stderr)).toEqual(["g/Person.csv:3"]);
});

test("the printed schema does as declarations", async () => {
  const { stdout } = await minigql("schema --graph g");
  expect(await call("schema", stdout)).toMatchObject({ stdout, stderr: "" });
});

test("a saved graph with keys and gaps reads back beside its own declarations", async () => {
  const types = "(:Pot {name string key, size int}) (:Pot) -[:on {since int}]-> (:Pot)";
  const build = `${types} create (:Pot {name: "a", size: 1}) -[:on {since: 2}]-> (b: Pot {name: "b"})`;
  expect(await minigql(["run", "-e", build, "--save", "one.json"])).toMatchObject({ status: 0 });
  expect(await rows(`${types} match (p: Pot) return p.name`, "one.json")).toEqual([["a"], ["b"]]);
  await call("run --save two.json", types, "one.json");
  expect(readFileSync("two.json", "utf8")).toBe(readFileSync("one.json", "utf8"));
});
