import { statSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { Graph, parseTemporal } from "@minigql/graph";
import fc from "fast-check";
import { DatabaseFile, loadGraph, saveGraph } from "../src/internal.js";
import { addNode, commit, contents, freshPath, sql } from "./support.js";

const TEMPORALS = [
  ["date", "-0044-03-15"],
  ["localtime", "23:59:59.999999999"],
  ["time", "01:02-03:30"],
  ["localdatetime", "2020-02-29T12:00"],
  ["datetime", "2021-10-31T02:30+01:00[Europe/Paris]"],
  ["duration", "P1Y-2DT0.000000001S"],
].map(([kind, text]) => parseTemporal(kind, text));

const scalar = fc.oneof(
  fc.boolean(),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  fc.bigInt({ min: -3n, max: 3n }),
  fc.double(),
  fc.constantFrom(Number.NaN, -0, 1, Number.POSITIVE_INFINITY, "", "\ud800", "a\0b\udfff", "😀", ...TEMPORALS),
  fc.string(),
);
const value = fc.oneof(
  scalar,
  scalar,
  fc.constant(null),
  fc.array(fc.oneof(scalar, fc.array(scalar), fc.constant(null))),
);
const name = fc.constantFrom("a", "b", "__proto__", "\udc00");
const labels = fc.subarray(["A", "B", "\ud800"]);
const pick = (table, at) => table.ids()[at % table.count];

const step = fc
  .record({ choice: fc.nat(9), one: fc.nat(), other: fc.nat(), flag: fc.boolean(), name, value, labels })
  .map(({ choice, one, other, flag, name, value, labels }) => (graph) => {
    const { nodes, edges } = graph;
    const table = flag && edges.count > 0 ? edges : nodes;
    if (choice < 2 || nodes.count === 0) nodes.keys.set(addNode(graph, { [name]: value }, labels), flag ? name : null);
    else if (choice < 4) edges.add(edges.codeFor(name), pick(nodes, one), pick(nodes, other), flag);
    else if (choice < 6) table.set(pick(table, one), name, value);
    else if (choice === 6) table.setNote(pick(table, one), "note", value);
    else if (choice === 7) graph.relabel(pick(nodes, one), labels);
    else if (choice === 8) graph.setNote(name, String(one));
    else if (table === edges) edges.remove(pick(edges, one));
    else graph.removeNode(pick(nodes, one));
  });

test("the log, a follower and a whole copy each give the graph exactly", async () => {
  const property = fc.asyncProperty(fc.array(fc.array(step), { minLength: 3 }), async (commits) => {
    const [path, copy] = [freshPath(), freshPath()];
    const [writer, follower] = [await DatabaseFile.open(path), await DatabaseFile.open(path)];
    for (const steps of commits) {
      const graph = await commit(writer, (graph) => {
        for (const take of steps) take(graph);
      });
      expect(contents(await follower.read())).toEqual(contents(graph));
    }
    const graph = await writer.read();
    await saveGraph(copy, graph);
    for (const each of [path, copy]) expect(contents(await loadGraph(each))).toEqual(contents(graph));
    writer.close();
    follower.close();
  });
  await fc.assert(property, { seed: 9, numRuns: 25 });
});

function large() {
  const graph = new Graph();
  const { nodes, edges } = graph;
  for (let id = 0; id < 70_000; id++) {
    nodes.add(nodes.codeFor([id % 1000 === 0 ? "B" : "A"]));
    nodes.column("mixed").set(id, id % 3 === 0 ? `text ${id}` : BigInt(id));
    if (id % 500 === 0) nodes.column("sparse").set(id, id / 2);
    edges.add(edges.codeFor("to"), id, id >> 1, id % 7 === 0);
  }
  graph.removeNode(65_536);
  return graph;
}

test("columns that span several chunks come back", async () => {
  const [path, graph] = [freshPath(), large()];
  await saveGraph(path, graph);
  const text = (each) => JSON.stringify(contents(each), (_, part) => (typeof part === "bigint" ? `${part}n` : part));
  expect(text(await loadGraph(path)) === text(graph)).toBe(true);
});

test("more text than one record holds comes back", async () => {
  const [path, graph] = [freshPath(), new Graph()];
  const texts = ["a", "b", "c"].map((letter) => letter.repeat(7_000_000));
  for (const text of texts) addNode(graph, { text });
  await saveGraph(path, graph);
  const { nodes } = await loadGraph(path);
  expect(texts.map((text, id) => nodes.get(id, "text") === text)).toEqual([true, true, true]);
});

test("a commit adds one small block to a large graph, and one that changes nothing adds none", async () => {
  const path = freshPath();
  await saveGraph(path, large());
  const file = await DatabaseFile.open(path);
  await commit(file, (graph) => addNode(graph, { mixed: "new" }));
  await commit(file, () => undefined);
  file.close();
  const [[blocks, bytes]] = sql(path, "select count(*), sum(length(data)) from blocks, head where id > base");
  expect(blocks).toBe(1);
  expect(bytes).toBeLessThan(400);
});

test("a long log is folded, and a connection that was behind follows", async () => {
  const path = freshPath();
  const [writer, follower] = [await DatabaseFile.open(path), await DatabaseFile.open(path)];
  await commit(writer, (graph) => addNode(graph));
  await follower.read();
  for (let n = 1n; n <= 300n; n++) await commit(writer, ({ nodes }) => nodes.set(0, "n", n));
  expect(sql(path, "select count(*) from blocks")[0][0]).toBeLessThan(100);
  expect(statSync(path).size).toBeLessThan(100_000);
  expect((await follower.read()).nodes.get(0, "n")).toBe(300n);
  writer.close();
  follower.close();
});

test("the values of a removed element are not stored again", async () => {
  const [path, graph] = [freshPath(), new Graph()];
  graph.removeNode(addNode(graph, { secret: "swordfish" }));
  await saveGraph(path, graph);
  expect(sql(path, "select count(*) from blocks where instr(data, cast('swordfish' as blob))")).toEqual([[0]]);
});
