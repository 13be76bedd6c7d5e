import { expect, test } from "@jest/globals";
import { Graph } from "@minigql/graph";
import { createLanguage } from "../src/language.js";
import { readRegex } from "../src/syntax/regex.js";
import { hostWith, run } from "./harness.js";

const CLUB = 'IMPORT "club.n4j"\n';

test("the table has a row for each element", async () => {
  const { host, printed } = hostWith();
  await createLanguage().run(`${CLUB}MATCH (p:Coach)-[r:PlaysAt]->() RETURN p.age, r`, host);
  expect(printed[0].table()).toEqual({
    columns: [":ID", ":LABEL", ":START_ID", ":END_ID", ":TYPE", "age"],
    rows: [
      ["ida", ["Player", "Coach"], null, null, null, 34],
      [null, null, "ida", "hall", "PlaysAt", null],
    ],
  });
});

test("the edited graph is offered, unless the program fails", async () => {
  const { host, offered, printed } = hostWith();
  await createLanguage().run(`${CLUB}MATCH (p:Player) DELETE p RETURN p`, host);
  await expect(createLanguage().run(`${CLUB}WHERE 1 / 0 == 1 RETURN`, host)).rejects.toThrow("Division by zero");
  expect([offered.map(({ nodes }) => nodes.count), printed.length]).toEqual([[2], 1]);
});

test("a loaded graph gets a warning, but not that of an earlier program", async () => {
  const [language, graph] = [createLanguage(), new Graph()];
  graph.nodes.add(graph.nodes.codeFor([]));
  const { host, offered } = hostWith({}, { graph });
  expect(await language.run(`${CLUB}RETURN`, host)).toMatchObject([{ code: "UnusedGraph" }]);
  expect(await language.run(`${CLUB}RETURN`, { ...host, graph: offered[0] })).toEqual([]);
});

test("a deadline ends the run", async () => {
  const { host } = hostWith({}, { limits: { at: 0, timeout: 5 } });
  const program = `${CLUB}MATCH (a), (b), (c) WHERE a.age < b.age + c.age RETURN a`;
  await expect(createLanguage().run(program, host)).rejects.toThrow("timed out");
});

test("a byte-order mark and CR LF change nothing", async () => {
  const program = `${CLUB}MATCH (c:Coach) // one\nRETURN c\n`;
  expect(await run(`\ufeff${program.replaceAll("\n", "\r\n")}`)).toBe(await run(program));
});

test("long programs and long chains run", async () => {
  const sum = Array(3000).fill("1").join(" + ");
  const program = `${CLUB}MATCH (c:Coach) ${"WHERE c.active ".repeat(500)} SET c.age = ${sum} RETURN c.age`;
  expect(await run(program)).toContain("ida, 3000,");
}, 30_000);

// The product of these tables would have 400 million rows.
test.each([
  "WHERE a.n == 1 AND b.n == 2",
  "WHERE a.n + 1 == b.n AND a.n == 1",
  "WHERE a.n > 0 AND b.n > 0 AND a.n + 1 == b.n AND a.n == 1",
  "MATCH (a)-[:T]->(b)",
  "WHERE a.n * 1 > 0 AND b.n * 1 > 0 MATCH (a)-[:T]->(b)",
  "WHERE EACH a.n < b.n BY T Positive",
])(
  "no product is formed for %s",
  async (clauses) => {
    const nodes = Array.from({ length: 20_000 }, (_, n) => `v${n}, ${n}`);
    const file = [":ID, n:integer", ...nodes, ":START_ID, :END_ID, :TYPE", "v1, v2, T"].join("\n");
    const output = await run(`IMPORT "g.n4j" MATCH (a) MATCH (b) ${clauses} RETURN a, b`, { "g.n4j": file });
    expect(output).toBe(":ID, n:integer\nv1, 1\nv2, 2\n");
  },
  30_000,
);

test.each(["^", "^$", "^a b_1", "^[a-z0-9_]+x?$", "^[^A].*", "^[AB]*.", "^*."])("%s is a pattern", (pattern) => {
  expect(readRegex(pattern)).toBeDefined();
});

test.each(["", "$", "a", "^a**", "^+", "^[z-a]", "^[]", "^[^]", "^[a b]", "^[a-]", "^a$b", "^\\d", "^a{2}", "^é"])(
  "%j is no pattern",
  (pattern) => {
    expect(readRegex(pattern)).toBeUndefined();
  },
);
