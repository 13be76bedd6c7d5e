import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { Graph, valuesOf, vectorOf } from "../src/internal.js";
import { buildCsr } from "../src/store/adjacency/csr.js";

const RUNS = { seed: 6, numRuns: 100 * Number(process.env.PROPERTY_SCALE ?? 1) };

test("a CSR lists each node's edges by far end and then by id, however long the list", () => {
  const pairs = fc
    .tuple(fc.constantFrom(0, 2, 40), fc.constantFrom(3, 100_000))
    .chain(([nears, fars]) => fc.array(fc.tuple(fc.nat(nears), fc.nat(fars)), { maxLength: 700, size: "max" }));
  const isSorted = fc.property(pairs, (pairs) => {
    const [nears, fars] = [Int32Array.from(pairs, ([near]) => near + 5), Int32Array.from(pairs, ([, far]) => far)];
    const present = [...pairs.keys()].filter((edge) => edge % 7 !== 3);
    const { first, offsets, nodes, edges, hasParallels } = buildCsr(Int32Array.from(present), nears, fars);
    const listed = [...offsets.subarray(1).entries()].flatMap(([at, end]) =>
      Array.from(
        edges.subarray(offsets[at], end),
        (edge, place) => `${first + at} ${nodes[offsets[at] + place]} ${edge}`,
      ),
    );
    present.sort((left, right) => nears[left] - nears[right] || fars[left] - fars[right] || left - right);
    expect(listed).toEqual(present.map((edge) => `${nears[edge]} ${fars[edge]} ${edge}`));
    expect(hasParallels).toBe(new Set(present.map((edge) => String(pairs[edge]))).size < present.length);
  });
  fc.assert(isSorted, RUNS);
});

test("writes of whole vectors do what single writes do, to values, indexes and rollbacks", async () => {
  const IDS = Int32Array.of(0, 1, 2, 3, 4, 5);
  const values = fc.constantFrom([1n, 2n, 3n], [1n, 2n], [0.5, -0, 2], [true, false], [1n, null], [1n, 0.5, "a"]);
  const write = values.chain((some) =>
    fc.array(fc.tuple(fc.integer({ min: -1, max: 5 }), fc.constantFrom(...some)), { maxLength: 4 }),
  );
  const step = fc.record({
    writes: fc.array(write, { maxLength: 3 }),
    fails: fc.boolean(),
    indexes: fc.nat(5).map((n) => n === 0),
  });
  const agrees = fc.asyncProperty(values, fc.array(step), async (first, steps) => {
    const graph = new Graph();
    const { nodes } = graph;
    let model = Array.from(IDS, (id) => first[id % first.length]);
    for (const value of model) nodes.set(nodes.add(nodes.codeFor(["P"])), "x", value);
    for (const { writes, fails, indexes } of steps) {
      const changed = [...model];
      const work = () => {
        for (const rows of writes) {
          nodes.setEach(
            Int32Array.from(rows, ([id]) => id),
            "x",
            vectorOf(rows.map(([, value]) => value)),
          );
          for (const [id, value] of rows) if (id >= 0) changed[id] = value;
        }
        if (indexes) nodes.column("x").index();
        if (fails) throw new RangeError("undone");
      };
      if (fails) await expect(graph.atomically(work)).rejects.toThrow("undone");
      else model = await graph.atomically(work).then(() => changed);
      expect(valuesOf(nodes.gather(IDS, "x"))).toEqual(model);
      const found = nodes.column("x").indexFor(0)?.find(1n);
      if (found) expect([...found].sort()).toEqual([...IDS].filter((id) => model[id] === 1n));
    }
  });
  await fc.assert(agrees, RUNS);
});
