import { describe, expect, test } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { COMMANDS } from "../src/commands/commands.js";
import { minigql, useScratchFolder } from "./harness.js";

useScratchFolder();

const wordsOf = (line) => [...line.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);

describe("a faulty call gets status 2 and one message", () => {
  testFixtures(new URL("../fixtures/faulty-calls", import.meta.url), async ({ text }) => {
    let transcript = "";
    for (const line of text.trimEnd().split("\n")) {
      const { status, stdout, stderr } = await minigql(wordsOf(line), { terminal: true });
      expect({ line, status, stdout }).toEqual({ line, status: 2, stdout: "" });
      transcript += `$ minigql ${line}\n${stderr}\n`;
    }
    return transcript;
  });
});

// A server runs until it is stopped, so it has tests of its own.
const ending = COMMANDS.filter(({ names: [name] }) => name !== "ui" && name !== "lsp");
const examples = ending.flatMap(({ examples }) => examples).filter((example) => !example.includes("postgres://"));

test.each(examples)("the help's example works: %s", async (example) => {
  process.chdir("fixtures");
  const { status, stderr } = await minigql(wordsOf(example));
  expect(stderr).not.toMatch(/error|warning/);
  expect(status).toBe(0);
});

test.each(COMMANDS)("$names has its own help, whatever else the call holds", async ({ names: [name], flags }) => {
  const help = await minigql(`${name} --nonsense --help`);
  expect(help).toMatchObject({ status: 0, stderr: "" });
  for (const flag of flags) expect(help.stdout).toContain(`--${flag} `);
  expect(await minigql(`help ${name}`)).toEqual(help);
});

test("no arguments open the prompt on a terminal only", async () => {
  expect((await minigql("", { terminal: true, stdin: "return 6 * 7 as n;" })).stdout).toContain("42");
  expect(await minigql("")).toMatchObject({ status: 2, stderr: expect.stringContaining("minigql --help") });
});

test("a faulty call is told in JSON when that is the format", async () => {
  const { status, stderr } = await minigql("run --grph x --format json");
  expect(status).toBe(2);
  expect(JSON.parse(stderr).diagnostics).toMatchObject([{ phase: "input", code: "UnknownFlag" }]);
});
