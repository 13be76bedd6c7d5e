import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();

const [ROUGH, TIDY] = ["match(a)return a", "match (a)\nreturn a\n"];
const read = (path) => readFileSync(path, "utf8");

test("files are rewritten in their dialect, and `--check` only names them", async () => {
  writeFiles({ "a.q": ROUGH, "b.cypher": ROUGH, "c.q": TIDY });
  expect(await minigql("fmt --check a.q b.cypher c.q")).toMatchObject({ status: 1, all: "a.q\nb.cypher\n" });
  expect(read("a.q")).toBe(ROUGH);
  expect(await minigql("fmt a.q b.cypher c.q")).toMatchObject({
    status: 0,
    all: "formatted a.q\nformatted b.cypher\n",
  });
  expect([read("a.q"), read("b.cypher")]).toEqual([TIDY, "MATCH (a)\nRETURN a\n"]);
  expect(await minigql("fmt --check a.q b.cypher c.q")).toMatchObject({ status: 0, all: "" });
});

test("standard input and `-e` are printed", async () => {
  expect((await minigql("fmt", { stdin: ROUGH })).all).toBe(TIDY);
  expect((await minigql(["fmt", "--dialect", "cypher", "-e", ROUGH])).all).toBe("MATCH (a)\nRETURN a\n");
  expect(await minigql("fmt - --check", { stdin: ROUGH })).toMatchObject({ status: 1, all: "<stdin>\n" });
  expect(await minigql("fmt", { stdin: "match (" })).toMatchObject({ status: 1, stdout: "" });
});

test("a folder stands for its own programs in the two dialects", async () => {
  const names = ["a.q", "deep/b.cypher", "c.rpq", "notes.txt", ".hidden/d.q", "node_modules/e.q", "../outside.q"];
  writeFiles({ ...Object.fromEntries(names.map((name) => [`q/${name}`, ROUGH])), "q/f.gql": 'IMPORT "g.n4j"' });
  symlinkSync("../outside.q", "q/link.q");
  expect((await minigql("fmt --check q q/a.q")).all).toBe("q/a.q\nq/deep/b.cypher\n");
  expect((await minigql("fmt q --dialect cypher")).all).toBe("formatted q/deep/b.cypher\n");
  expect(await minigql("fmt fixtures/flights")).toMatchObject({
    status: 2,
    all: expect.stringContaining("no program"),
  });
});

test("a file that cannot be formatted stays as it is, and does not hold up the others", async () => {
  const kept = { "a.q": "match (a", "b.rpq": "x = 1;", "c.q": Buffer.from('return  "\xe9" as e', "latin1") };
  writeFiles({ ...kept, "d.q": ROUGH });
  const { status, stderr } = await minigql("fmt a.q b.rpq c.q d.q");
  expect([status, stderr.match(/^error/gm).length, read("d.q")]).toEqual([1, 3, TIDY]);
  for (const [name, content] of Object.entries(kept)) expect(readFileSync(name)).toEqual(Buffer.from(content));
});

test.each([
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16 without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
])("a file keeps %s", async (_, encode) => {
  writeFiles({ "a.q": encode(`// é\n${ROUGH}`) });
  await minigql("fmt a.q");
  expect(readFileSync("a.q")).toEqual(encode(`// é\n${TIDY}`));
});

test("a file keeps its permissions and the links to it", async () => {
  writeFiles({ "a.q": ROUGH });
  chmodSync("a.q", 0o750);
  symlinkSync("a.q", "link.q");
  await minigql("fmt link.q");
  expect([read("a.q"), statSync("a.q").mode & 0o777, lstatSync("link.q").isSymbolicLink()]).toEqual([
    TIDY,
    0o750,
    true,
  ]);
});
