import { existsSync, readFileSync } from "node:fs";
import { afterEach, describe, expect, jest, test } from "@jest/globals";
import { minigql, useScratchFolder, writeFiles } from "./harness.js";

useScratchFolder();
afterEach(() => jest.restoreAllMocks());

describe("convert", () => {
  test.each([
    ...["json", "json.gz", "graphml", "gexf", "gml", "dot", "cypher", "n4j"].map((end) => [`g.${end}`, `g.${end}`]),
    ["g.csv", "g-nodes.csv --graph g-edges.csv"],
    ["g.csv", "g.csv"],
    ["g/", "g"],
  ])("to %s keeps the types and the counts", async (output, graph) => {
    expect(await minigql(`convert fixtures/flights ${output}`)).toMatchObject({ status: 0, stdout: "" });
    expect((await minigql(`schema --graph ${graph}`)).all).toBe((await minigql("schema --graph fixtures/flights")).all);
  });

  test.each([
    ["convert g-nodes.csv", "needs a graph to read and a file to write"],
    ["convert g-nodes.csv g.xyz", "`.cypher`"],
    ["convert absent.csv g.json", "absent.csv"],
    ["convert g-nodes.csv g-nodes.csv", "also an input"],
    ["convert g-nodes.csv g.csv", "also an input"],
    ["convert in in/", "also an input"],
    ["run --graph g-nodes.csv -e return(1) --save g.csv", "also an input"],
    ["run -e return(1) --save h.csv --output h-nodes.csv", "two outputs"],
  ])("`%s` is refused", async (call, reason) => {
    writeFiles({ "g-nodes.csv": "id\n1\n", "in/nodes.csv": "id\n1\n" });
    expect(await minigql(call)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
    expect(readFileSync("g-nodes.csv", "utf8")).toBe("id\n1\n");
  });

  test("says what the format cannot hold", async () => {
    writeFiles({ "g.cypher": "CREATE ({mixed: [1, 'a']})" });
    expect(await minigql("convert g.cypher h.cypher")).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^warning.*`mixed`/),
    });
  });

  test("writes nothing of a faulty script, and names its line", async () => {
    writeFiles({ "g.cypher": "CREATE ();\nCREATE (;" });
    expect(await minigql("convert g.cypher g.json")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("g.cypher:2:9"),
    });
    expect(existsSync("g.json")).toBe(false);
  });
});

describe("schema", () => {
  const files = { "g.cypher": "CREATE (:`match`:`a\n\x1b` {`x y`: [1]})-[:`is // of`]->()" };

  test("prints a program, whatever the names", async () => {
    writeFiles(files);
    const { stdout } = await minigql("schema --graph g.cypher");
    expect((await minigql(["schema", "--graph", "g.cypher", "-e", stdout])).all).toBe(stdout);
  });

  test("sends a terminal no control code", async () => {
    writeFiles(files);
    expect((await minigql("schema --graph g.cypher", { width: 80 })).stdout).toContain("a\\n\\u001b");
  });
});

describe("the progress bar", () => {
  function load(millisecondsPerLook, width) {
    let now = 0;
    jest.spyOn(Date, "now").mockImplementation(() => (now += millisecondsPerLook));
    jest.replaceProperty(process, "env", { ...process.env, TERM: "xterm" });
    return minigql("schema --graph fixtures/flights", { width });
  }

  test("shows a slow load on a terminal, within its width, and is wiped", async () => {
    const frames = (await load(1000, 40)).stderr.split("\r\x1b[K");
    expect(frames.slice(-2)).toEqual([expect.stringMatching(/^loading █+ 100% of 0.0 MB$/), ""]);
    expect(frames.filter((frame) => frame.length >= 40)).toEqual([]);
  });

  test.each([
    ["for a quick load", 0, 80],
    ["in a pipe", 1000, undefined],
  ])("does not show %s", async (_, pace, width) => {
    expect((await load(pace, width)).stderr).toBe("");
  });
});

test("`explain --profile` runs the program, and counts the rows of each step", async () => {
  const { stdout } = await minigql("explain --graph fixtures/flights fixtures/routes.q --profile");
  expect(stdout).toMatch(/ 3 +[\d.]+ +Expand /);
  expect((await minigql("explain -e return(1/0) --profile")).status).toBe(1);
  expect((await minigql("explain -e return(1) --profile --stage tree")).status).toBe(2);
});

test("a program in the graph's folder does not run twice", async () => {
  writeFiles({ "g/nodes.csv": "id\n1\n", "g/count.cypher": "MATCH (n) RETURN count(n) AS n" });
  expect(await minigql("run --graph g/ g/count.cypher --format csv")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^n\s+1\s+$/),
  });
  writeFiles({ "g/add.cypher": "CREATE ()" });
  expect(await minigql("run --graph g/ g/add.cypher")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("twice"),
  });
});
