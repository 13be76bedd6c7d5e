import { expect, test } from "@jest/globals";
import { diagnose, QueryError } from "@minigql/diagnostics";
import { Graph } from "@minigql/graph";
import { StandaloneInterpreter } from "../src/internal.js";

const roads = { name: "data/roads.csv", open: () => [new TextEncoder().encode("from,to\na,b\n")] };

/** Each word of a program is a file, which it makes the graph and prints the name of. */
const language = {
  async check(text) {
    throw new QueryError([diagnose("syntax", { code: "UnexpectedSyntax", message: text })]);
  },
  async run(text, host) {
    for (const name of text.split(" ")) {
      const before = host.graph.nodes.count;
      await host.replaceGraph((await host.load(await host.sources(name))).graph);
      await host.print({ text: () => [name, "\n"], table: () => ({ columns: ["before"], rows: [[before]] }) });
    }
    return [];
  },
};
const create = (options = {}) => new StandaloneInterpreter(language, { files: [roads], ...options });

test("a run gives all the text and the last table", async () => {
  const text = "data\ndata/roads.csv\n";
  expect(await create().run("data data/roads.csv")).toEqual({ columns: ["before"], rows: [[2]], text, warnings: [] });
});

test("`check` gives errors rather than rejecting with them", async () => {
  expect(await create().check("wrong")).toMatchObject([{ severity: "error", message: "wrong" }]);
});

test("only the given files are read, and what came before a failure stays", async () => {
  const interpreter = create();
  await expect(interpreter.run("data package.json")).rejects.toMatchObject({ diagnostics: [{ code: "FileNotFound" }] });
  expect(interpreter.graph.edges.count).toBe(1);
});

test("calls take turns, also after a failure", async () => {
  const interpreter = create();
  const results = await Promise.allSettled(["data", "nothing", "data"].map((text) => interpreter.run(text)));
  expect(results.map(({ value }) => value?.rows)).toEqual([[[0]], undefined, [[2]]]);
});

test("a call that is cancelled already does nothing", async () => {
  const graph = new Graph();
  const interpreter = create({ graph });
  await expect(interpreter.run("data", { signal: AbortSignal.abort() })).rejects.toBeInstanceOf(QueryError);
  expect(interpreter.graph).toBe(graph);
});
