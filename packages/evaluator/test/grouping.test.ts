import { expect, test } from "@jest/globals";
import { Fault } from "@minigql/diagnostics";
import { Graph, valuesOf } from "@minigql/graph/internal";
import fc from "fast-check";
import { overDistinctValues } from "../src/aggregates/distinct.js";
import { ACCUMULATORS } from "../src/aggregates/table.js";
import { Batch } from "../src/batches/batch.js";
import { Grouper } from "../src/batches/grouper.js";
import { NumberTable } from "../src/batches/number-table.js";
import { Sorter } from "../src/batches/sorter.js";
import { sortOrder } from "../src/values/ordering.js";
import { boxed, drawn, POOLS, packed, poolOf, runs, spelled } from "./columns.js";

const MANY = Array.from({ length: 900 }, (_, at) => BigInt(at - 100));
const anyPool = fc.oneof({ weight: 4, arbitrary: poolOf(Object.keys(POOLS)) }, fc.constant(MANY));

/** Batches of two columns, whose kinds change from one batch to the next. */
const batches = fc
  .array(fc.tuple(anyPool, anyPool, fc.constantFrom(1, 20, 300, 1100), fc.nat()), { minLength: 1, maxLength: 4 })
  .map((parts) =>
    parts.map(([first, second, size, seed]) => [drawn(first, size, seed), drawn(second, size, seed >> 1)]),
  );

/** The same for an int and the float that equals it. */
function identity(value) {
  if (Array.isArray(value)) return `[${value.map(identity)}]`;
  return spelled(Number.isInteger(value) ? BigInt(value) : value);
}

function numbering() {
  const codes = new Map();
  return (key) => codes.get(key) ?? codes.set(key, codes.size).size - 1;
}

test("a number table numbers its keys as a Map does", () => {
  const key = fc.oneof(
    fc.integer({ min: -5, max: 80 }),
    fc.double({ noNaN: true }),
    fc.nat(50).map((n) => n * 2 ** 32),
  );
  const agree = fc.property(fc.constantFrom(0, 40), fc.array(key, { maxLength: 300, size: "max" }), (direct, keys) => {
    const [table, twice] = [new NumberTable(direct), [...keys, -0, 0, ...keys]];
    let count = 0;
    const codes = twice.map((key) => {
      const code = table.codeOf(key, count);
      count = Math.max(count, code + 1);
      return code;
    });
    expect(codes).toEqual(twice.map(numbering()));
  });
  fc.assert(agree, runs(40));
});

test("groups are numbered in the order in which they first occur", () => {
  const graph = new Graph();
  for (let count = 0; count < 200; count++) graph.nodes.add(graph.nodes.codeFor([]));
  const agree = fc.property(batches, fc.constantFrom(1, 2), (all, width) => {
    const [grouper, codeOf] = [new Grouper(graph), numbering()];
    for (const columns of all) {
      const [keys, before] = [columns.slice(0, width), grouper.count];
      const expected = keys[0].map((_, row) => codeOf(identity(keys.map((key) => key[row]))));
      const { groups, firstRows } = grouper.assign(keys.map(packed), keys[0].length);
      expect(groups.join()).toBe(expected.join());
      expect([...firstRows]).toEqual(
        [...new Set(expected)].filter((code) => code >= before).map((code) => expected.indexOf(code)),
      );
    }
  });
  fc.assert(agree, runs(40));
});

test("a sorter keeps the first rows of a stable sort", () => {
  const [first, second, position] = [0, 1, 2].map((slot) => ({ slot }));
  const wanted = fc.constantFrom(0, 1, 7, 200, 600, Infinity);
  const agree = fc.property(batches, wanted, fc.boolean(), fc.boolean(), (all, wanted, ...descending) => {
    const keys = [first, second].map((variable, at) => ({ variable, descending: descending[at] }));
    const [sorter, rows] = [new Sorter(keys, wanted, { check() {} }), []];
    for (const [left, right] of all) {
      const positions = left.map((value, row) => rows.push([value, right[row], rows.length]) - 1);
      sorter.add(
        new Batch(left.length).bind(first, packed(left)).bind(second, packed(right)).bind(position, packed(positions)),
      );
    }
    const by = (at, left, right) => (descending[at] ? -1 : 1) * sortOrder(left[at], right[at]);
    const expected = rows.sort((left, right) => by(0, left, right) || by(1, left, right)).slice(0, wanted);
    const sorted = sorter.sorted();
    expect(sorted ? valuesOf(sorted.column(position)).join() : "").toBe(expected.map((row) => row[2]).join());
  });
  fc.assert(agree, runs(60));
});

const total = (values) =>
  values.every((value) => typeof value === "bigint")
    ? values.reduce((sum, value) => sum + value, 0n)
    : values.reduce((sum, value) => sum + Number(value), 0);
const PLAIN = {
  count: (values) => BigInt(values.length),
  sum: total,
  avg: (values) => (values.length > 0 ? Number(total(values)) / values.length : null),
  min: (values) => values.toSorted(sortOrder)[0] ?? null,
  max: (values) => values.toSorted(sortOrder).at(-1) ?? null,
};

test.each(Object.keys(PLAIN))("%s is that of plain JavaScript, with weights and over distinct values", (name) => {
  // Sums of these are exact in any order.
  const pools = fc.constantFrom(
    [[0n, 1n, -3n, null], [0.5, -0, 1, -2.25, null], [1n, 0.5, null], [Infinity, -Infinity, 1], [null]],
    [POOLS.int, [2n ** 53n + 1n, -1n, null], [2n ** 62n, 1n]],
  );
  const batchesOf = (some) =>
    fc.array(
      fc.constantFrom(...some).chain((pool) =>
        fc.array(fc.record({ group: fc.nat(2), value: fc.constantFrom(...pool), weight: fc.constantFrom(1, 2, 5) }), {
          minLength: 1,
        }),
      ),
      { maxLength: 3 },
    );
  const agree = fc.property(
    pools.chain(batchesOf),
    fc.constantFrom("plain", "weighted", "distinct"),
    fc.constantFrom(packed, boxed),
    (all, mode, pack) => {
      const plain = ACCUMULATORS[name]({ kind: "any" });
      const accumulator = mode === "distinct" ? overDistinctValues(plain, true, new Graph()) : plain;
      for (const rows of all) {
        const weights = mode === "weighted" ? Float64Array.from(rows, ({ weight }) => weight) : undefined;
        const args = [pack(rows.map(({ value }) => value))];
        accumulator.add({ groups: Int32Array.from(rows, ({ group }) => group), groupCount: 3, args, weights });
      }
      for (const group of [0, 1, 2]) {
        const rows = all.flat().filter((row) => row.group === group && row.value !== null);
        const values = rows
          .flatMap(({ value, weight }) => Array(mode === "weighted" ? weight : 1).fill(value))
          .filter((value, at, list) => mode !== "distinct" || list.map(identity).indexOf(identity(value)) === at);
        const [expected, result] = [PLAIN[name](values), () => valuesOf(accumulator.results(group, 1))[0]];
        // Of equal extremes either may be chosen, and the sign of a zero total is left open.
        const tell = name === "min" || name === "max" ? identity : (value) => spelled(value === 0 ? 0 : value);
        if (typeof expected === "bigint" && BigInt.asIntN(64, expected) !== expected) expect(result).toThrow(Fault);
        else expect(tell(result())).toBe(tell(expected));
      }
    },
  );
  fc.assert(agree, runs(100));
});
