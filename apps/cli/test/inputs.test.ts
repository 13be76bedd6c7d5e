import { describe, expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

const PROGRAM = 'return "é ж" as s\r\n';
const utf16 = (text) => Buffer.from(text, "utf16le");
const rowsOf = ({ stdout }) => JSON.parse(stdout).rows;
const diagnosticsOf = ({ stderr }) => JSON.parse(stderr).diagnostics;

describe.each([
  ["UTF-8", PROGRAM],
  ["UTF-8 with a byte-order mark", `\ufeff${PROGRAM}`],
  ["UTF-16LE", utf16(PROGRAM)],
  ["UTF-16LE with a byte-order mark", utf16(`\ufeff${PROGRAM}`)],
  ["UTF-16BE", utf16(PROGRAM).swap16()],
  ["UTF-16BE with a byte-order mark", utf16(`\ufeff${PROGRAM}`).swap16()],
])("a program in %s", (_, content) => {
  test("runs from a file", async () => {
    writeFiles({ "a.q": content });
    expect(rowsOf(await minigql("run a.q --format json"))).toEqual([["é ж"]]);
  });

  test("runs from standard input", async () => {
    expect(rowsOf(await minigql("run - --format json", { stdin: content }))).toEqual([["é ж"]]);
  });
});

test("an empty file gives the empty table", async () => {
  writeFiles({ "empty.q": "" });
  expect(await minigql("run empty.q")).toMatchObject({ status: 0, all: "1 row, no columns\n" });
});

test.each([
  ["binary data", Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 0x1a, 10, 0, 0]), { code: "NotText" }],
  ["a code page", Buffer.from('\nreturn "é"', "latin1"), { code: "InvalidEncoding", line: 2, column: 9 }],
  ["an unclosed string", 'return "a', { phase: "syntax", line: 1, column: 8 }],
  ["an unclosed comment", "\n(* a", { phase: "syntax", line: 2, column: 1 }],
])("%s gets one message", async (_, content, expected) => {
  writeFiles({ "a.q": content });
  const result = await minigql("run a.q --format json");
  expect(result).toMatchObject({ status: 1, stdout: "" });
  expect(diagnosticsOf(result)).toMatchObject([{ severity: "error", file: "a.q", ...expected }]);
});

test("a piped program needs no dash", async () => {
  expect(rowsOf(await minigql("run --format json", { stdin: "return 1 as n" }))).toEqual([[1]]);
});

test("the extension picks the dialect, unless --dialect does", async () => {
  writeFiles({ "a.cypher": "RETURN 1 = 'a' AS same" });
  expect(rowsOf(await minigql("run a.cypher --format json"))).toEqual([[false]]);
  expect((await minigql("run a.cypher --dialect minigql")).status).toBe(1);
});

test.each([
  ["7", "7"],
  ["7.0", "7.0"],
  ["-9007199254740993", "-9007199254740993"],
  ["null", "null"],
  ["[1, true]", "[1,true]"],
  ['"7"', '"7"'],
  ["007", '"007"'],
  ["Ada", '"Ada"'],
  ["a=b", '"a=b"'],
  ["1 + 1", '"1 + 1"'],
  ["", '""'],
])("--param x=%s is %s", async (text, json) => {
  const { all } = await minigql(["run", "-e", "return $x as x", "--param", `x=${text}`, "--format", "jsonl"]);
  expect(all).toBe(`{"x":${json}}\n`);
});

test("LOAD CSV reads below the script's folder, or for -e below the working one", async () => {
  const load = (path) => `LOAD CSV FROM '${path}' AS row RETURN row[0] AS cell`;
  writeFiles({
    "a.csv": "outer",
    "in/a.csv": "inner",
    "in/near.cypher": load("a.csv"),
    "in/up.cypher": load("../a.csv"),
  });
  expect(rowsOf(await minigql("run in/near.cypher --format json"))).toEqual([["inner"]]);
  expect(diagnosticsOf(await minigql("run in/up.cypher --format json"))).toMatchObject([{ code: "FileAccessDenied" }]);
  expect(rowsOf(await minigql(["run", "-e", load("a.csv"), "--dialect=cypher", "--format=json"]))).toEqual([["outer"]]);
});
