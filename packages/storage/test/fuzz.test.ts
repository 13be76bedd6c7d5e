import { expect, test } from "@jest/globals";
import { changesOf, Graph } from "@minigql/graph/internal";
import fc from "fast-check";
import { encodeBlocks } from "../src/encoding/blocks.js";
import { loadGraph } from "../src/index.js";
import { BlockStore } from "../src/sqlite/block-store.js";
import { addNode, codeOf, freshPath } from "./support.js";

function sampleBlock() {
  const graph = new Graph();
  const one = addNode(graph, { n: 1n, share: 0.5, text: "one", isFirst: true });
  const other = addNode(graph, { n: 2n ** 60n, list: [1n, "two"] }, ["B", "C"]);
  graph.edges.set(graph.edges.add(graph.edges.codeFor("R"), one, other), "km", 3n);
  return Buffer.concat([...encodeBlocks(changesOf(graph))]);
}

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
    await store.lock();
    store.setHead({ ...store.append(store.restart(), spoilt.subarray(0, length ?? undefined)), base: 1 });
    await store.commit();
    outcomes.add(await codeOf(loadGraph(path)));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 }).finally(() => store.close());
  expect([...outcomes].sort()).toEqual(["DamagedFile", "no error"]);
});
