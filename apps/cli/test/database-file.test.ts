import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

const run = (flags, text) => minigql(["run", ...flags.split(" "), "-e", text]);
const countIn = async (flags) => (await run(`${flags} --format csv`, "match (a: %) return count(*) as n")).stdout;

test("the same call twice imports once, also after `convert`, and with the file in the graph's folder", async () => {
  await minigql("convert fixtures/flights made.mgdb");
  for (const db of ["made.mgdb", "fixtures/flights/inside.mgdb", "fixtures/flights/inside"])
    for (const _ of [1, 2]) expect(await countIn(`--db ${db} --graph fixtures/flights`)).toBe("n\n6\n");
});

test("`--graph` reads a database without changing it, and `--save` and `convert` write one", async () => {
  await minigql("convert fixtures/flights x.mgdb");
  const bytes = readFileSync("x.mgdb");
  expect((await run("--graph x.mgdb --save y.mgdb", "(:Town {}) create (t: Town)")).stderr).toBe("");
  expect(readFileSync("x.mgdb").equals(bytes)).toBe(true);
  await minigql("convert y.mgdb y.json");
  expect(await countIn("--graph y.json")).toBe("n\n7\n");
});

test.each(["--format table", "--format csv", "--save out.json", "--output out.json --format jsonl"])(
  "a program that ends inside a transaction fails and keeps nothing, with %s",
  async (flags) => {
    const { status, stderr } = await run(`--db x.mgdb ${flags}`, "(:A {}) create (a: A); begin; create (a: A)");
    expect([status, stderr]).toEqual([1, expect.stringContaining("has been rolled back")]);
    expect([await countIn("--db x.mgdb"), existsSync("out.json")]).toEqual(["n\n1\n", false]);
  },
);

test("the prompt groups statements, and warns of a transaction that it leaves open", async () => {
  const stdin =
    "(:A {});\nbegin;\ncreate (a: A);\ncommit;\nbegin;\ncreate (a: A);\nrollback;\nbegin;\ncreate (a: A);\n";
  const { status, stderr } = await minigql("i --db x.mgdb", { stdin });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning.*rolled back/)]);
  expect(await countIn("--db x.mgdb")).toBe("n\n1\n");
});

test.each([
  ["run --db x.mgdb --save ./x.mgdb p.q", "the open database"],
  ["run --db x.json --output x.json p.q", "the open database"],
  ["run --db x.mgdb --read-only p.q", "cannot read `x.mgdb`"],
  ["run --read-only p.q", "goes with `--db FILE`"],
  ["check --db x.mgdb p.q", "cannot read `x.mgdb`"],
  ["schema --db x.mgdb", "cannot read `x.mgdb`"],
  ["explain --db x.mgdb --graph fixtures/flights p.q", "only reads"],
])("`%s` is refused, and makes no file", async (call, reason) => {
  writeFiles({ "p.q": "return 1" });
  const { status, stderr } = await minigql(call);
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  expect(["x.mgdb", "x.json"].filter(existsSync)).toEqual([]);
});

test("a MYKEY program leaves the stored graph alone", async () => {
  await minigql("convert fixtures/flights x.mgdb");
  expect((await minigql("run --db x.mgdb fixtures/chess.mykey")).status).toBe(0);
  expect(await countIn("--db x.mgdb")).toBe("n\n6\n");
});

test.each([
  ["", "match ("],
  ["", "match (a: Airport) return a"],
  ["", "return 1 / 0"],
  [" --graph ragged.json", "return 1"],
  [" --graph fixtures/flights", "(:Airport {runways bool})"],
])("a call that fails leaves no empty database behind:%s %s", async (flags, text) => {
  writeFiles({ "ragged.json": '{"nodes": [' });
  await run("--db people.mgdb", "return 1");
  const { status, stderr } = await run(`--db peple.mgdb${flags}`, text);
  expect([status, stderr]).toEqual([1, expect.stringContaining("none has been made; did you mean `people.mgdb`?")]);
  expect(readdirSync(".").filter((name) => name.includes(".mgdb"))).toEqual(["people.mgdb"]);
});

test("a call that fails keeps a database that was there, or that it has stored something in", async () => {
  await run("--db old.mgdb", "return 1");
  await run("--db old.mgdb", "return 1 / 0");
  await run("--db indexed.mgdb --dialect cypher", "CREATE INDEX FOR (a:A) ON (a.b); RETURN 1 / 0");
  expect(["old.mgdb", "indexed.mgdb"].map(existsSync)).toEqual([true, true]);
});

test("`--graph` reads a database of any name", async () => {
  await run("--db flights.db --graph fixtures/flights", "return 1");
  expect(await countIn("--graph flights.db")).toBe("n\n6\n");
});
