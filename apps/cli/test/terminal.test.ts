// The prompt on a pseudo-terminal. These run the compiled command, so they need a build.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, expect, test } from "@jest/globals";
import { Terminal } from "../../../tools/testing/terminal.js";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const [UP, DOWN, LEFT, HOME, END] = ["\x1b[A", "\x1b[B", "\x1b[D", "\x1b[H", "\x1b[F"];
const [BACKSPACE, ALT_ENTER] = ["\x7f", "\x1b\r"];
const [CTRL_C, CTRL_D, CTRL_L, CTRL_R, CTRL_W, CTRL_Y] = ["\x03", "\x04", "\x0c", "\x12", "\x17", "\x19"];
const COLOUR = new RegExp(`${"\x1b"}\\[[\\d;]*m`);

const opened = [];
afterEach(() => Promise.all(opened.splice(0).map((terminal) => terminal.close())));
useScratchFolder();

/** A prompt that waits for its first key. */
async function prompt(flags = "", { env = {}, ...size } = {}) {
  const args = [main, "i", "--format", "csv", ...flags.split(" ").filter(Boolean)];
  const terminal = new Terminal(args, { ...size, env: { XDG_STATE_HOME: resolve("state"), ...env } });
  opened.push(terminal);
  await terminal.shows(" ▏");
  const press = (keys, shown) => {
    terminal.type(keys);
    return terminal.shows(shown);
  };
  return Object.assign(terminal, { press });
}

test("a statement of several lines is edited and recalled as one, in the next session too", async () => {
  const first = await prompt();
  await first.press("unwind [1] as n\rreturn n", "minigql> unwind [1] as n\n    ...> return n▏");
  await first.press(`${UP}${HOME}unwind [2] as m `, "minigql> unwind [2] as m ▏unwind [1] as n\n    ...> return n");
  await first.press(`${DOWN}${END} + m as sum;\r`, "sum\n3\nminigql> ▏");
  await first.press(UP, "3\nminigql> unwind [2] as m unwind [1] as n\n    ...> return n + m as sum;▏");
  await first.press(`${CTRL_C}oops;\r`, "error[");
  await first.press(`return 1 as a;${ALT_ENTER}return 2 as b\r\r`, "a\n1\nb\n2\nminigql> ▏");
  first.type(CTRL_D);
  expect(await first.exit).toBe(0);
  expect(statSync("state/minigql/history").mode & 0o077).toBe(0);

  const second = await prompt();
  await second.press(`${UP}${UP}`, "minigql> oops;▏");
  await second.press(`${CTRL_R}SUM`, "as sum;▏\nsearch: SUM");
  await second.press("\r", "sum\n3\nminigql> ▏");
});

test("Ctrl-C undoes the running statement, and leaves the transaction and the prompt open", async () => {
  const terminal = await prompt("--dialect cypher --db cats.mgdb");
  await terminal.press("begin;\r", "cypher> begin;\ncypher*> ▏");
  await terminal.press("create (:Kept);\r", "(:Kept);\ncypher*> ▏");
  await terminal.press(
    "create (:Lost) with 1 as a unwind range(1, 9000000000000) as n\rreturn sum(n % 2); commit;\r",
    "\n▏",
  );
  await terminal.press(CTRL_C, "error[Cancelled]");
  await terminal.shows("cypher*> ▏");
  await terminal.press("commit;\rbegin; create (:Dropped);\r", "(:Dropped);\ncypher*> ▏");
  await terminal.press(CTRL_D, "rolled back");
  await terminal.exit;
  expect((await minigql("schema --db cats.mgdb")).stdout).toBe("// 1 node, 0 edges\n(:Kept {}) // 1 node\n");
});

test("a paste waits for Enter, and its blank lines and tabs are only text", async () => {
  const terminal = await prompt();
  terminal.paste("unwind [7] as n\n\n\treturn n;\n.format jsonl\nreturn 'a\tb' as s\n");
  expect(await terminal.shows("as s\n    ...> ▏")).not.toContain("n\n7");
  await terminal.press("\r", 'n\n7\n{"s":"a\\tb"}\nminigql> ▏');
});

test("wide characters and long lines wrap, and are drawn anew when the window changes", async () => {
  const terminal = await prompt("", { columns: 20 });
  await terminal.press(`${CTRL_L}return "日本語e\u0301" as text`, 'minigql> return "日\n本語e\u0301" as text▏');
  await terminal.press(`${LEFT.repeat(9)}${BACKSPACE}${LEFT}`, 'minigql> return "日\n本▏語" as text');
  terminal.resize(40);
  expect(await terminal.press("!", "!▏")).toBe('minigql> return "日本!▏語" as text');
  await terminal.press(CTRL_C, "minigql> ▏");
  expect(await terminal.press(CTRL_Y, "text▏")).toBe('minigql> return "日本!語" as text▏');
});

test("an entry that is taller than the window is shown once", async () => {
  const terminal = await prompt("", { rows: 6 });
  const lines = Array.from({ length: 12 }, (_, n) => `+ ${n}`);
  terminal.paste(`return 0\n${lines.join("\n")}`);
  await terminal.shows("+ 11▏");
  await terminal.press(UP.repeat(12), "minigql> ret▏urn 0");
  const screen = await terminal.press(`${DOWN.repeat(12)}${END} as n;\r`, "n\n66\nminigql> ▏");
  expect(screen.match(/\+ \d+/g)).toEqual(lines);
});

test("Tab completes from the schema as it grows, and the text is highlighted", async () => {
  const terminal = await prompt("--graph fixtures/flights");
  await terminal.press("match (a: Ai\t", "(a: Airport▏");
  await terminal.press(") -[:r\t", "-[:route▏");
  await terminal.press("]-> (b: Airport)\rreturn toUp\t", "return toUpper▏");
  await terminal.press("(b.c\t", "(b.c▏\ncode  city");
  await terminal.press("\t", "(b.code▏");
  await terminal.press("\t", "(b.city▏");
  await terminal.press(") as c order by c limit 1;\r", "limit 1;\nc\nALDERMOOR\nminigql> ▏");
  expect(terminal.written).toContain("\x1b[0;1;34mmatch\x1b[0m (a: \x1b[0;36mAirport");
  await terminal.press("(:`Zoo keeper` {});\rmatch (z: Z\t", "match (z: `Zoo keeper`▏");
});

test("Tab completes commands, their values and paths", async () => {
  writeFiles({ "my cats/Cat.csv": "id\n1\n" });
  const terminal = await prompt();
  await terminal.press(".d\t", "minigql> .d▏\n.draw     .dialect");
  await terminal.press("i\t", ".dialect ▏");
  await terminal.press("c\t", ".dialect cypher ▏");
  await terminal.press("\r.load m\t", 'cypher> .load "my cats/▏');
  await terminal.press("\t", '"my cats/Cat.csv"▏');
  await terminal.press("\r", "the graph has 1 node and 0 edges");
  await terminal.press(".schema C\t", ".schema Cat▏");
});

test("pg asks for its files, and completes their paths and its commands", async () => {
  const terminal = await prompt("--dialect pg");
  for (const role of ["rho", "lambda", "sigma", "prop"]) {
    await terminal.press(`fixtures/club/${role[0]}\t`, `${role}.pg▏`);
    terminal.type("\r");
  }
  await terminal.press("showG\t", "pg> showGraph ▏");
  await terminal.press(`${CTRL_W}propV 1 age\r`, "Person,52");
  terminal.type("quit\r");
  expect(await terminal.exit).toBe(0);
});

test.each([{ NO_COLOR: "1" }, { TERM: "dumb" }])("with %j there is no colour", async (env) => {
  const terminal = await prompt("", { env });
  await terminal.press(".format table\rreturn 1 / 0 as n;\rreturn 1 as n\r\r", "1 row");
  expect(terminal.written).not.toMatch(COLOUR);
});
