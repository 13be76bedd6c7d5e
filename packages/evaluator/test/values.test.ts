import { describe, expect, test } from "@jest/globals";
import { EdgeRef, NodeRef } from "@minigql/graph";
import fc from "fast-check";
import { arithmetic, signed } from "../src/values/arithmetic.js";
import { contains, equals } from "../src/values/equality.js";
import { Membership } from "../src/values/membership.js";
import { compare, sortOrder } from "../src/values/ordering.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 53, numRuns: 330 });
const map = (entries) => new Map(Object.entries(entries));
const fault = (code) => expect.objectContaining({ code });

const LARGEST_INT = 2n ** 63n - 1n;
const SMALLEST_INT = -(2n ** 63n);

const scalar = fc.constantFrom(
  ...[null, true, false, "", "a", "1", new NodeRef(0), new NodeRef(1), new EdgeRef(0)],
  ...[0n, 1n, 2n ** 53n, 2n ** 53n + 1n, LARGEST_INT, 0, -0, 1, 1.5, 2 ** 53, 2 ** 63, Number.NaN, Infinity],
);
const value = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 2 }),
  fc.dictionary(fc.constantFrom("a", "b"), scalar).map(map),
);

describe("equality", () => {
  test.each([
    [1n, 1, true],
    [0, -0, true],
    [2n ** 53n, 2 ** 53, true],
    [2n ** 53n + 1n, 2 ** 53, false],
    [LARGEST_INT, 2 ** 63, false],
    [Number.NaN, Number.NaN, false],
    [1n, "1", false],
    [1n, true, false],
    [null, null, null],
    [[1n, null], [1n, null], null],
    [[1n, null], [2n, null], false],
    [[null], [], false],
    [map({ a: 1n, b: 2n }), map({ b: 2, a: 1 }), true],
    [map({ a: null }), map({ a: 1n }), null],
    [map({ a: null }), map({ b: null }), false],
    [new NodeRef(0), new NodeRef(0), true],
    [new NodeRef(0), new EdgeRef(0), false],
  ])("%p = %p is %p, either way round", (left, right, expected) => {
    expect([equals(left, right), equals(right, left)]).toEqual([expected, expected]);
  });

  test("a list that is searched again and again answers as it does item by item", () => {
    check(fc.array(value, { maxLength: 40, size: "max" }), fc.array(value, { minLength: 5 }), (list, sought) => {
      const membership = new Membership();
      expect(sought.map((item) => membership.test(list, item))).toEqual(sought.map((item) => contains(list, item)));
    });
  });
});

describe("ordering", () => {
  test.each([
    [2 ** 53, 2n ** 53n + 1n],
    [LARGEST_INT, 2 ** 63],
    [false, true],
    ["Z", "a"],
    ["🙂", "\uffff"],
    [[1n], [1n, null]],
    [
      [1n, null],
      [2n, null],
    ],
  ])("%p is less than %p", (less, greater) => {
    expect(compare(less, greater)).toBeLessThan(0);
    expect(compare(greater, less)).toBeGreaterThan(0);
    expect(sortOrder(less, greater)).toBeLessThan(0);
  });

  test.each([
    [1n, "1", null],
    [1n, null, null],
    [[null], [1n], null],
    [map({}), map({}), null],
    [1n, Number.NaN, Number.NaN],
  ])("%p and %p do not compare", (left, right, expected) => {
    expect(compare(left, right)).toBe(expected);
  });

  test("sorting ranks the kinds as openCypher does", () => {
    const sorted = [map({}), new NodeRef(0), new EdgeRef(0), [], "", false, 1n, Infinity, Number.NaN, null];
    expect(sorted.toReversed().sort(sortOrder)).toEqual(sorted);
  });

  test("sorting is a total order", () => {
    check(fc.array(value, { maxLength: 8 }), (values) => {
      const sorted = values.toSorted(sortOrder);
      for (const [at, earlier] of sorted.entries()) {
        for (const later of sorted.slice(at)) {
          expect(sortOrder(earlier, later)).toBeLessThanOrEqual(0);
          expect(Math.sign(sortOrder(earlier, later)) + Math.sign(sortOrder(later, earlier))).toBe(0);
        }
      }
    });
  });
});

describe("arithmetic", () => {
  test.each([
    [2n ** 53n, "+", 1n, 9007199254740993n],
    [2n ** 53n, "+", 1, 9007199254740992],
    [94906267n, "*", 94906267n, 9007199515875289n],
    [LARGEST_INT - 1n, "+", 1n, LARGEST_INT],
    [-1n, "-", LARGEST_INT, SMALLEST_INT],
    [LARGEST_INT, "/", 2n, 2n ** 62n - 1n],
    [SMALLEST_INT, "mod", -1n, 0n],
    [-7n, "/", 2n, -3n],
    [-7n, "mod", 2n, -1n],
    [2n, "^", 63n, 2 ** 63],
    [1n, "/", 0, Infinity],
    [null, "/", 0n, null],
    ["a", "+", 1, "a1.0"],
    [[1n], "+", 2n, [1n, 2n]],
  ])("%p %s %p is %p", (left, operator, right, expected) => {
    expect(arithmetic(operator, left, right)).toEqual(expected);
  });

  test.each([
    [LARGEST_INT, "+", 1n, "IntegerOverflow"],
    [SMALLEST_INT, "-", 1n, "IntegerOverflow"],
    [2n ** 32n, "*", 2n ** 31n, "IntegerOverflow"],
    [SMALLEST_INT, "/", -1n, "IntegerOverflow"],
    [0n, "/", 0n, "DivisionByZero"],
    [1n, "mod", 0n, "DivisionByZero"],
    [true, "+", 1n, "InvalidArgumentType"],
  ])("%p %s %p fails with %s", (left, operator, right, code) => {
    expect(() => arithmetic(operator, left, right)).toThrow(fault(code));
  });

  test("only the smallest int has no negative", () => {
    expect(signed("-", LARGEST_INT)).toBe(SMALLEST_INT + 1n);
    expect(() => signed("-", SMALLEST_INT)).toThrow(fault("IntegerOverflow"));
  });
});
