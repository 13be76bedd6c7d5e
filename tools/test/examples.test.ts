import { expect, test } from "@jest/globals";
import { withActualOutputs } from "../examples/page.js";
import { withScratch } from "./scratch.js";

const block = (language, ...lines) => [`\`\`\`${language}`, ...lines, "```", ""].join("\n");
const run = (page) => withScratch({}, (folder) => withActualOutputs(page, folder));

test("a script's wrong output is replaced, and the prose stays", () => {
  const page = (first, second) =>
    [
      block("js", "console.log(6 * 7);"),
      block("text", ...first),
      block("js", 'console.log("$&");'),
      block("text", ...second),
    ].join("Then:\n");
  expect(run(page(["41", "and more"], []))).toBe(page(["42"], ["$&"]));
});

test("a script that throws fails, whatever it printed", () => {
  const page = block("js", 'console.log(1); throw new Error("broken");') + block("text", "1");
  expect(() => run(page)).toThrow("broken");
});

test("a script that prints needs a text block", () => {
  expect(() => run(`Title\n${block("js", "console.log(1);")}`)).toThrow("line 2 needs a text block");
});

test("a session shows stdout and stderr in order, and the exit status", () => {
  const command = "$ echo out; echo err >&2; echo out; false";
  expect(run(block("console", command, "stale", "$ echo $?"))).toBe(
    block("console", command, "out", "err", "out", "$ echo $?", "1"),
  );
});

test.each([
  ["a backslash", ["$ echo a \\", "  b"], ["a b"]],
  ["an open quote", ["$ echo 'a", "b'"], ["a", "b"]],
  ["a pipe", ["$ echo a |", "  cat"], ["a"]],
  ["a here-document", ["$ cat <<'END'", "it's", "END"], ["it's"]],
])("a command goes on after %s", (_, command, output) => {
  expect(run(block("console", ...command, "stale"))).toBe(block("console", ...command, ...output));
});

test("a later example sees the files of an earlier one", () => {
  const examples =
    block("console", "$ printf kept >note") +
    block("js", 'import { readFileSync } from "node:fs";', 'console.log(readFileSync("note", "utf8"));');
  expect(run(examples + block("text"))).toBe(examples + block("text", "kept"));
});

test("a console block without a command fails", () => {
  expect(() => run(block("console", "minigql --help"))).toThrow('starts with "$ "');
});

test("other blocks are left alone, and so is a block quoted inside one", () => {
  const page = `${block("sh", "$ echo a")}\`\`\`\`markdown\n${block("console", "$ echo b")}\`\`\`\`\n`;
  expect(run(page)).toBe(page);
});
