import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterEach, beforeEach, describe, expect, jest, test } from "@jest/globals";
import { Graph } from "@minigql/graph";
import { PIPES } from "../../../tools/testing/pipes.js";
import { findSources, readGraph, sourceBelow, writeFile, writeFiles, writeGraph } from "../src/internal.js";
import { bytesOf, dump, failure, load, source } from "./support.js";

/** Windows has neither permission bits nor, for most users, symbolic links. */
const posixTest = process.platform === "win32" ? test.skip : test;

let root: string;
const at = (path: string) => join(root, path);

beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), "minigql-formats-"));
  fs.mkdirSync(at("data/more"), { recursive: true });
  for (const path of ["data/b.csv", "data/a b.csv", "data/.hidden.csv", "data/more/c.csv", "data-secret.csv"]) {
    fs.writeFileSync(at(path), `id\n${basename(path)}`);
  }
});
afterEach(() => fs.rmSync(root, { recursive: true }));

describe("findSources", () => {
  test("a folder gives the visible files in and below it, each once, and a note for what is skipped", async () => {
    fs.mkdirSync(at("data/node_modules"));
    const graph = new Graph();
    const warnings = await readGraph(graph, await findSources([at("data"), at("data/b.csv")]));
    expect([...graph.nodes.ids()].map((id) => graph.nodes.keyOf(id))).toEqual(["a b.csv", "b.csv", "c.csv"]);
    expect(warnings).toMatchObject([{ code: "SkippedFile", file: at("data/node_modules") }]);
  });

  test("a missing path gets a suggestion", async () => {
    const diagnostic = await failure(findSources([at("dtaa")]));
    expect(diagnostic).toMatchObject({ code: "FileNotFound", file: at("dtaa"), hint: "did you mean `data`?" });
  });

  test("an empty folder is a fault", async () => {
    fs.mkdirSync(at("empty"));
    expect(await failure(findSources([at("empty")]))).toMatchObject({ message: "the folder is empty" });
  });

  test("a file that disappears is a fault, not a skipped file", async () => {
    const sources = await findSources([at("data")]);
    fs.rmSync(at("data/b.csv"));
    expect(await failure(readGraph(new Graph(), sources))).toMatchObject({ code: "FileNotFound" });
  });
});

describe("sourceBelow", () => {
  const read = async (location: string) => String(await bytesOf((await sourceBelow(at("data"), location)).open()));

  test.each([
    ["b.csv", "b.csv"],
    ["more/../b.csv", "b.csv"],
    ["file:///more/c.csv", "c.csv"],
    ["FILE:/b.csv", "b.csv"],
    ["file://localhost/b.csv", "b.csv"],
    ["file:///a%20b.csv", "a b.csv"],
  ])("%s is read", async (location, name) => {
    expect(await read(location)).toBe(`id\n${name}`);
  });

  test.each([
    ["../data-secret.csv", "FileAccessDenied"],
    ["../absent.csv", "FileAccessDenied"],
    ["file:///../data-secret.csv", "FileAccessDenied"],
    ["file:///%2e%2e%2fdata-secret.csv", "FileAccessDenied"],
    ["file://example.invalid/b.csv", "FileAccessDenied"],
    ["https://example.invalid/b.csv", "FileAccessDenied"],
    ["absent.csv", "FileNotFound"],
    ["more", "FileNotReadable"],
    ["b.csv\0", "FileNotReadable"],
  ])("%j is refused", async (location, code) => {
    await expect(read(location)).rejects.toMatchObject({ name: "Fault", code });
  });

  test("an absolute path outside the folder is refused", async () => {
    await expect(read(at("data-secret.csv"))).rejects.toMatchObject({ code: "FileAccessDenied" });
  });

  posixTest("a link is followed only within the folder", async () => {
    fs.symlinkSync(at("data/more/c.csv"), at("data/in.csv"));
    fs.symlinkSync(at("data-secret.csv"), at("data/out.csv"));
    fs.symlinkSync(root, at("data/up"));
    expect(await read("in.csv")).toBe("id\nc.csv");
    for (const location of ["out.csv", "up/data-secret.csv"]) {
      await expect(read(location)).rejects.toMatchObject({ code: "FileAccessDenied" });
    }
  });
});

test.each(["out", "out/", "x.csv", "x.csv.gz", "x.pg"])(
  "the files written for %s are found by that name",
  async (name) => {
    const graph = await load(source("g.n4j", ":ID, n:integer\na, 1\n:START_ID, :END_ID, :TYPE\na, a, r"));
    await writeFiles(writeGraph(graph, at(name)).files);
    expect(dump(await load(...(await findSources([at(name)]))))).toBe(dump(graph));
  },
);

describe("writeFile", () => {
  posixTest("a descriptor that leads to a file is continued, not started again", async () => {
    const descriptor = fs.openSync(at("log"), "w");
    fs.writeSync(descriptor, "before ");
    await writeFile(`/dev/fd/${descriptor}`, ["a", "b"]);
    fs.writeSync(descriptor, " after");
    fs.closeSync(descriptor);
    expect(fs.readFileSync(at("log"), "utf8")).toBe("before ab after");
  });

  test("of several files, none is replaced unless all can be", async () => {
    await failure(writeFiles([at("data/b.csv"), at("data/more")].map((path) => ({ path, chunks: ["new"] }))));
    expect(fs.readFileSync(at("data/b.csv"), "utf8")).toBe("id\nb.csv");
  });

  test("writes chunks or bytes", async () => {
    await writeFile(at("out"), ["é", Uint8Array.of(33)]);
    expect(fs.readFileSync(at("out"), "utf8")).toBe("é!");
    await writeFile(at("out"), Uint8Array.of(65, 66));
    expect(fs.readFileSync(at("out"), "utf8")).toBe("AB");
  });

  test("a failure halfway leaves the old file and nothing else", async () => {
    const before = fs.readdirSync(at("data"));
    function* failing() {
      yield "half";
      throw new Error("stopped");
    }
    await expect(writeFile(at("data/b.csv"), failing())).rejects.toThrow("stopped");
    expect([fs.readFileSync(at("data/b.csv"), "utf8"), fs.readdirSync(at("data"))]).toEqual(["id\nb.csv", before]);
  });

  posixTest("a replaced file keeps its permissions and the link to it", async () => {
    fs.chmodSync(at("data/b.csv"), 0o600);
    fs.symlinkSync(at("data/b.csv"), at("link"));
    await writeFile(at("link"), ["new"]);
    expect([fs.readFileSync(at("data/b.csv"), "utf8"), fs.statSync(at("link")).mode & 0o777]).toEqual(["new", 0o600]);
  });

  posixTest("a link to a missing file stays, and so does a loop of links", async () => {
    fs.symlinkSync("data/new.csv", at("link"));
    await writeFile(at("link"), ["new"]);
    expect([fs.readFileSync(at("data/new.csv"), "utf8"), fs.readlinkSync(at("link"))]).toEqual(["new", "data/new.csv"]);
    for (const [name, target] of Object.entries({ loop: "loop", astray: "absent/../astray" })) {
      fs.symlinkSync(target, at(name));
      expect(await failure(writeFile(at(name), ["x"]))).toMatchObject({ code: "FileNotWritable" });
      expect(fs.readlinkSync(at(name))).toBe(target);
    }
  });

  posixTest.each(PIPES)("%s is written to if it has a reader, and is never replaced", async (_, makePipe) => {
    makePipe(at("out"));
    const text = "x".repeat(200_000);
    const [, read] = await Promise.all([writeFile(at("out"), [text]), fs.promises.readFile(at("out"), "utf8")]);
    expect(read).toBe(text);

    let now = 0;
    const clock = jest.spyOn(Date, "now").mockImplementation(() => (now += 1000));
    const { message } = await failure(writeFile(at("out"), [text])).finally(() => clock.mockRestore());
    expect([message, fs.statSync(at("out")).isFIFO()]).toEqual([expect.stringContaining("nothing reads"), true]);
  });

  test.each([
    ["absent/out.json", "its folder does not exist"],
    ["data", "it is a folder"],
  ])("%s cannot be written", async (path, reason) => {
    expect(await failure(writeFile(at(path), ["x"]))).toMatchObject({
      file: at(path),
      message: `cannot write the file: ${reason}`,
    });
  });
});
