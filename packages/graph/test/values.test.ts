import { expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  checkedInt,
  constantVector,
  EdgeRef,
  formatFloat,
  formatValue,
  gather,
  NodeRef,
  PathRef,
  type Value,
  ValueMap,
  valuesOf,
  vectorOf,
} from "../src/internal.js";

const SEED = { seed: 20240229 };
const kinds: fc.Arbitrary<Value>[] = [
  fc.boolean(),
  fc.bigInt(-9n, 9n),
  fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  fc.double(),
  fc.string(),
  fc.nat(9).map((id) => new NodeRef(id)),
  fc.nat(9).map((id) => new EdgeRef(id)),
];
const anyValue = fc.option(fc.oneof(...kinds));
const columns = fc.oneof(fc.array(anyValue), ...kinds.map((kind) => fc.array(fc.option(kind))));

test("a vector gives back the values that it was made of, and null for rows outside it", () => {
  fc.assert(
    fc.property(columns, fc.array(fc.integer({ min: -1, max: 12 })), (values, rows) => {
      expect(valuesOf(vectorOf(values))).toEqual(values);
      expect(valuesOf(gather(vectorOf(values), Int32Array.from(rows)))).toEqual(rows.map((row) => values[row] ?? null));
    }),
    SEED,
  );
});

test("a constant vector repeats its value", () => {
  fc.assert(
    fc.property(anyValue, (value) => expect(valuesOf(constantVector(value, 2))).toEqual([value, value])),
    SEED,
  );
});

test.each<[Value[], string]>([
  [[1n, null], "int"],
  [[1, null], "float"],
  [[1n, 1], "boxed"],
  [[2n ** 53n], "boxed"],
  [[Number.NaN], "boxed"],
])("%p is packed as %s", (values, kind) => {
  expect(vectorOf(values).kind).toBe(kind);
});

const map = (entries: Record<string, Value>) => new Map(Object.entries(entries));

test.each<[Value, Value, boolean]>([
  [1n, 1, true],
  [0, -0, true],
  [null, null, true],
  [Number.NaN, Number.NaN, true],
  [[2n ** 70n], [2 ** 70], true],
  [map({ a: 1n, b: 2n }), map({ b: 2, a: 1 }), true],
  [2n ** 53n + 1n, 2 ** 53, false],
  [1n, "1", false],
  [null, "null", false],
  [["a,b"], ["a", "b"], false],
  [[], map({}), false],
  [new NodeRef(0), new EdgeRef(0), false],
  [new PathRef([0], []), new PathRef([1], []), false],
])("as keys, %p and %p are the same: %p", (one, other, isSame) => {
  const keys = new ValueMap<true>();
  keys.set(one, true);
  expect(keys.get(other) ?? false).toBe(isSame);
});

test("an int has 64 bits", () => {
  expect(checkedInt(-(2n ** 63n))).toBe(-(2n ** 63n));
  expect(() => checkedInt(2n ** 63n)).toThrow("does not fit in 64 bits");
});

test("a float's text reads back as the same float, and never looks like an int", () => {
  fc.assert(
    fc.property(fc.oneof(fc.double(), fc.integer()), (float) => {
      expect(Number(formatFloat(float))).toBe(float);
      expect(formatFloat(float)).not.toMatch(/^-?\d+$/);
    }),
    SEED,
  );
});

test("a message quotes a value, cut short if it is long", () => {
  expect(formatValue([1n, 1, "a\n", null, map({ at: new NodeRef(3) })])).toBe('[1, 1.0, "a\\n", null, {at: node 3}]');
  expect(formatValue("x".repeat(1000))).toBe(`"${"x".repeat(59)}…`);
});
