import { describe, expect, jest, test } from "@jest/globals";
import { EdgeRef, Graph, NodeRef } from "@minigql/graph";
import fc from "fast-check";
import { IMPLEMENTATIONS } from "../src/functions/table.js";

const context = { graph: new Graph(), startedAt: Date.parse("2024-07-01T23:30:00.250Z") };
const call = (name, ...args) => IMPLEMENTATIONS[name](args, context);
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 64 });

const LARGEST_INT = 2n ** 63n - 1n;
const SMALLEST_INT = -(2n ** 63n);

describe("results", () => {
  test.each([
    ["size", ["a🙂"], 2n],
    ["reverse", ["a🙂b"], "b🙂a"],
    ["left", ["🙂🙃a", 1n], "🙂"],
    ["right", ["a🙂🙃", 1n], "🙃"],
    ["right", ["ab", 0n], ""],
    ["right", ["ab", LARGEST_INT], "ab"],
    ["substring", ["ab", LARGEST_INT, LARGEST_INT], ""],
    ["trim", ["🙂🙃a🙂", "🙂"], "🙃a"],
    ["trim", ["xx", "x"], ""],
    ["trim", [" a ", ""], " a "],
    ["replace", ["a.b", ".", "$&$1"], "a$&$1b"],
    ["replace", ["a🙂", "", "-"], "-a-🙂-"],
    ["split", ["a🙂", ""], ["a", "🙂"]],
    ["split", ["", ","], [""]],
    ["split", ["a,b;c,", [",", ";"]], ["a", "b", "c", ""]],
    ["split", ["a,b", [",", null]], null],
    ["normalize", ["e\u0301"], "\u00e9"],
    ["head", [[]], null],
    ["last", [[false]], false],
    ["tail", [[]], []],
    ["isEmpty", [new Map([["a", null]])], false],
    ["range", [0n, -1n, 2n], []],
    ["range", [0n, 1n, -2n], []],
    ["range", [3n, 3n, -1n], [3n]],
    ["range", [SMALLEST_INT, LARGEST_INT, LARGEST_INT], [SMALLEST_INT, -1n, LARGEST_INT - 1n]],
    ["abs", [-0.5], 0.5],
    ["sign", [Number.NaN], 0n],
    ["isNaN", [1n], false],
    ["round", [-1.5], -1],
    ["round", [-0.4], 0],
    ["round", [-1.55, 1n], -1.6],
    ["round", [1.005, 2n], 1.01],
    ["round", [1250n, -2n], 1300],
    ["round", [1e-7, 7n], 1e-7],
    ["round", [0.1, LARGEST_INT], 0.1],
    ["round", [0.1, SMALLEST_INT], 0],
    ["round", [Number.POSITIVE_INFINITY, 2n], Number.POSITIVE_INFINITY],
    ["toInteger", ["9223372036854775807"], LARGEST_INT],
    ["toInteger", ["9007199254740993.9"], 9007199254740993n],
    ["toInteger", [" +1.5e3 "], 1500n],
    ["toInteger", ["1e-999999999"], 0n],
    ["toInteger", [true], 1n],
    ["toInteger", [Number.NaN], null],
    ["toIntegerList", [["", ".", "0x10", "1_000", "1e999999999", [1n], null]], Array(7).fill(null)],
    ["toFloatList", [["", " ", "0x10", "1e", "1,5", true]], Array(6).fill(null)],
    ["toFloatList", [[".5", "5.", "-Infinity", "NaN"]], [0.5, 5, Number.NEGATIVE_INFINITY, Number.NaN]],
    ["toBooleanList", [[" False ", 0n, -1n, 1, "1"]], [false, false, true, null, null]],
    ["toStringList", [[1n, 1, false, null, new Map()]], ["1", "1.0", "false", null, null]],
    ["coalesce", [null, false, true], false],
    ["nullIf", [1n, 1], null],
    ["nullIf", [1n, null], 1n],
    ["exists", [null], false],
  ])("%s %#", (name, args, expected) => {
    expect(call(name, ...args)).toEqual(expected);
  });

  test.each([
    ["UP", [-3, -2, 1, 2, 3, 3]],
    ["DOWN", [-2, -1, 1, 1, 2, 2]],
    ["CEILING", [-2, -1, 1, 2, 3, 3]],
    ["FLOOR", [-3, -2, 1, 1, 2, 2]],
    ["HALF_UP", [-3, -1, 1, 2, 3, 3]],
    ["HALF_DOWN", [-2, -1, 1, 1, 2, 3]],
    ["half_even", [-2, -1, 1, 2, 2, 3]],
  ])("round in the mode %s", (mode, expected) => {
    expect([-2.5, -1.1, 1, 1.5, 2.5, 2.6].map((x) => call("round", x, 0n, mode))).toEqual(expected);
  });
});

test.each([
  ["left", ["a", -1n], "NumberOutOfRange"],
  ["substring", ["a", 0n, -1n], "NumberOutOfRange"],
  ["split", ["a", [1n]], "InvalidArgumentType"],
  ["normalize", ["a", "NFX"], "InvalidArgumentValue"],
  ["range", [1n, 2n, 0n], "NumberOutOfRange"],
  ["range", [0n, 50_000_000n], "ListTooLong"],
  ["abs", [SMALLEST_INT], "IntegerOverflow"],
  ["round", [1.5, 0n, "HALF"], "InvalidArgumentValue"],
  ["toInteger", ["9223372036854775808"], "IntegerOverflow"],
  ["toInteger", [Number.NEGATIVE_INFINITY], "IntegerOverflow"],
  ["date.statement", ["Mars/Olympus"], "InvalidArgumentValue"],
])("%s fails %#", (name, args, code) => {
  expect(() => call(name, ...args)).toThrow(expect.objectContaining({ name: "Fault", code }));
});

test("substring counts as a list of code points does", () => {
  check(fc.string({ unit: fc.constantFrom("a", "ж", "🙂") }), fc.nat(12), fc.nat(12), (text, start, length) => {
    const expected = [...text].slice(start, start + length).join("");
    expect(call("substring", text, BigInt(start), BigInt(length))).toBe(expected);
  });
});

test("a number reads back from its text", () => {
  check(fc.double(), fc.bigInt(SMALLEST_INT, LARGEST_INT), (float, int) => {
    expect(call("toFloat", call("toString", float))).toBe(float);
    expect(call("toInteger", call("toString", int))).toBe(int);
  });
});

test("only the realtime clock moves during a statement", () => {
  const now = jest.spyOn(Date, "now").mockReturnValue(context.startedAt + 1000);
  const readings = ["datetime", "localtime.transaction", "localtime.realtime"].map((name) => String(call(name)));
  now.mockRestore();
  expect(readings).toEqual(["2024-07-01T23:30:00.250Z", "23:30:00.250", "23:30:01.250"]);
  expect(String(call("date.statement", "Asia/Tokyo"))).toBe("2024-07-02");
});

describe("on a graph", () => {
  const graph = new Graph();
  const [kept, deleted] = [0, 1].map(() => new NodeRef(graph.nodes.add(graph.nodes.codeFor(["Town"]))));
  const edge = new EdgeRef(graph.edges.add(graph.edges.codeFor("road"), kept.id, deleted.id));
  graph.nodes.keys.set(kept.id, "wro");
  graph.removeNode(deleted.id);
  const read = (name, element) => IMPLEMENTATIONS[name]([element], { ...context, graph });

  test("a node has the key that a file gave it", () => {
    expect(read("key", kept)).toBe("wro");
  });

  test("a node and an edge with the same id differ in their element ids", () => {
    expect([read("elementId", kept), read("elementId", edge)]).toEqual(["node:0", "edge:0"]);
  });

  test("a deleted edge keeps its label", () => {
    expect(read("type", edge)).toBe("road");
  });

  test.each(["labels", "keys", "properties"])("%s of a deleted node fails", (name) => {
    expect(() => read(name, deleted)).toThrow(expect.objectContaining({ code: "DeletedEntityAccess" }));
  });
});
