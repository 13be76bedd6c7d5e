import { readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

const COUNT = "match (a: Airport) return count(*) as n";
const FLIGHTS = `// graph: ../fixtures/flights/\n${COUNT}`;

test("a path starts at the program's folder, in every command that takes a program", async () => {
  writeFiles({ "queries/a.q": FLIGHTS });
  expect((await minigql("run queries/a.q --format csv")).all).toBe("n\n6\n");
  expect((await minigql("explain queries/a.q")).all).toContain("Airport");
  expect((await minigql("schema queries/a.q")).all).toContain("// 6 nodes, 9 edges");
  for (const command of ["check", "types"]) expect((await minigql(`${command} queries/a.q`)).status).toBe(0);
});

test("each program gets its own graph, of all its lines and under its declarations", async () => {
  writeFiles({
    "Cat.csv": "id,chip\n1,7\n",
    "my dogs/Dog.csv": "id\n2\n",
    "pets.q": "// graph: Cat.csv\r\n// graph: my dogs\r\n(:Cat {chip string}) match (c: Cat), (d: Dog) return c.chip",
    "queries/a.q": FLIGHTS,
    "none.q": COUNT,
  });
  expect((await minigql("run pets.q --format jsonl")).all).toBe('{"c.chip":"7"}\n');
  expect((await minigql("check pets.q queries/a.q none.q")).stderr.match(/--> .*/g)).toEqual(["--> none.q:1:11"]);
});

test.each([
  ["a.pgs", "# graph: fixtures/club\npropV 1 age", "{(Person, 52)}"],
  ["a.cypher", "// graph: fixtures/flights\nMATCH (a:Airport {code: 'ALD'}) RETURN a.city", "Aldermoor"],
])("%s has the line too", async (name, text, shown) => {
  writeFiles({ [name]: text });
  expect((await minigql(`run ${name}`)).stdout).toContain(shown);
});

test("`--graph` and `--db` take the place of the lines", async () => {
  writeFiles({ "a.q": `// graph: missing\n${COUNT}`, "Airport.csv": "id\nX\n" });
  for (const flags of ["--graph Airport.csv", "--graph Airport.csv --db a.mgdb", "--db a.mgdb"])
    expect((await minigql(`run a.q --format csv ${flags}`)).all).toBe("n\n1\n");
});

test("a missing graph is an error at its line", async () => {
  writeFiles({ "a.q": `// Airports\n// graph: flights/\n${COUNT}` });
  expect(await minigql("run a.q")).toMatchObject({
    status: 1,
    all: expect.stringMatching(/FileNotFound.*\n.*a.q:2:11/),
  });
});

test("a line reaches no further than the working directory, unless more is allowed", async () => {
  writeFiles({ "queries/a.q": FLIGHTS, "queries/b.q": `// graph: link\n${COUNT}` });
  process.chdir("queries");
  symlinkSync("../fixtures/flights", "link");
  for (const name of ["a.q", "b.q"]) {
    expect((await minigql(`run ${name}`)).stderr).toContain("FileAccessDenied");
    expect((await minigql(`run ${name} --allow-read .. --format csv`)).all).toBe("n\n6\n");
  }
});

test("no output replaces a file that a line names", async () => {
  writeFiles({ "a.q": `// graph: data\n${COUNT}`, "data/Airport.csv": "id\nX\n" });
  expect((await minigql("run a.q --output data/Airport.csv")).stderr).toContain("it is also an input");
  expect(readFileSync("data/Airport.csv", "utf8")).toBe("id\nX\n");
});
