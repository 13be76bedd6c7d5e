import { expect, test } from "@jest/globals";
import { changesOf, Graph } from "@minigql/graph/internal";
import fc from "fast-check";
import { encodeBlocks } from "../src/encoding/blocks.js";
import { loadGraph, saveGraph } from "../src/index.js";
import { BlockStore } from "../src/sqlite/block-store.js";
import { addNode, codeOf, freshPath } from "./support.js";

function sampleBlock() {
  const graph = new Graph();
  const one = addNode(graph, { n: 1n, share: 0.5, text: "one", isFirst: true });
  const other = addNode(graph, { n: 2n ** 60n, list: [1n, "two"] }, ["B", "C"]);
  graph.edges.set(graph.edges.add(graph.edges.codeFor("R"), one, other), "km", 3n);
  return Buffer.concat([...encodeBlocks(changesOf(graph))]);
}

async function outcomeOf(store, path, block) {
  await store.lock();
  store.setHead({ ...store.append(store.restart(), block), base: 1 });
  await store.commit();
  return codeOf(loadGraph(path));
}

const ints = (...items) => Int32Array.from(items);
const nodes = (...runs) => ({ kind: "nodes", shapes: [["A"]], runs: ints(...runs) });
const edge = { kind: "edges", shapes: [{ label: "R" }], runs: ints(0, 1), sources: ints(0), targets: ints(1) };
const column = { element: "node", role: "attribute", name: "a" };
const values = { kind: "bool", data: ints(1) };

test.each([
  ["nothing wrong", edge, "no error"],
  ["two billion nodes", nodes(0, 2e9), "DamagedFile"],
  ["a shape that is not listed", nodes(1, 1), "DamagedFile"],
  ["more edges than ends", { ...edge, runs: ints(0, 2) }, "DamagedFile"],
  ["an end that is no node", { ...edge, targets: ints(2) }, "DamagedFile"],
  ["labels for no node", { kind: "relabel", labels: [], ids: ints(2) }, "DamagedFile"],
  ["the removal of no edge", { kind: "remove", element: "edge", ids: ints(0) }, "DamagedFile"],
  ["a value for no node", { kind: "set", column, ids: ints(2e9), values }, "DamagedFile"],
  ["a column longer than its table", { kind: "fill", column, first: 0, end: 2e9, values }, "DamagedFile"],
])("a record with %s", async (_, change, outcome) => {
  const path = freshPath();
  const store = new BlockStore(path, 0);
  await store.open(false);
  const block = Buffer.concat([...encodeBlocks([nodes(0, 2), change])]);
  expect(await outcomeOf(store, path, block).finally(() => store.close())).toBe(outcome);
});

test("the most nodes that a record is written with are read", async () => {
  const [path, graph] = [freshPath(), new Graph()];
  for (let left = 2 ** 17 + 1; left > 0; left--) addNode(graph);
  await saveGraph(path, graph);
  expect((await loadGraph(path)).nodes.count).toBe(2 ** 17 + 1);
});

test("a changed block whose checksum fits gives a graph, or is reported as damage", async () => {
  const [path, block] = [freshPath(), sampleBlock()];
  const store = new BlockStore(path, 0);
  await store.open(false);
  const bytes = fc.constantFrom(0, 1, 0x7f, 0xff, ...Buffer.from('0129-"[]{},x'));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(block.length - 1)), bytes), { minLength: 1, maxLength: 2 });
  const outcomes = new Set();
  const property = fc.asyncProperty(edits, fc.option(fc.nat(block.length), { freq: 2 }), async (edits, length) => {
    const spoilt = Buffer.from(block);
    for (const [at, byte] of edits) spoilt[at] = byte;
    outcomes.add(await outcomeOf(store, path, spoilt.subarray(0, length ?? undefined)));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 }).finally(() => store.close());
  expect([...outcomes].sort()).toEqual(["DamagedFile", "no error"]);
});
