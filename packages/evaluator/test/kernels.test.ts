import { describe, expect, test } from "@jest/globals";
import { QueryError } from "@minigql/diagnostics";
import { Graph, valuesOf, vectorOf } from "@minigql/graph/internal";
import fc from "fast-check";
import { Batch, rowNumbers } from "../src/batches/batch.js";
import { compileTerm } from "../src/kernels/kernel.js";
import { Context } from "../src/runtime/context.js";
import { checked, graphOf } from "./stages.js";

/** The kernel of the expression that a statement returns, and the statement's first instructions. */
function compiled(text, graph, dialect) {
  const [{ instructions }] = checked(text, graph, { dialect });
  return { kernel: compileTerm(instructions.at(-1).value, new Context(graph, undefined)), instructions };
}

describe("unboxed vectors give what boxed ones give", () => {
  const near = (centre) => fc.bigInt(centre - 3n, centre + 3n);
  const LARGEST_UNBOXED = 2n ** 53n - 1n;
  const COLUMNS = {
    int: fc.oneof(
      near(0n),
      near(94906266n),
      near(LARGEST_UNBOXED - 3n),
      near(3n - LARGEST_UNBOXED),
      fc.bigInt(-LARGEST_UNBOXED, LARGEST_UNBOXED),
    ),
    float: fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1, -1, 0.5, 2 ** 53, Infinity, -Infinity)),
    bool: fc.boolean(),
  };

  function outcome(work) {
    try {
      return valuesOf(work()).map((value) => [typeof value, Object.is(value, -0) ? "-0" : String(value)]);
    } catch (error) {
      if (error instanceof QueryError) return error.diagnostics[0].code;
      throw error;
    }
  }

  const comparisons = ["=", "<>", "<", "<=", ">", ">="];
  test.each([
    ...["+", "-", "*", "/", "%", "^", ...comparisons].map((operator) => [operator, ["int", "float"]]),
    ...["AND", "OR", "XOR", ...comparisons].map((operator) => [operator, ["bool"]]),
  ])("a %s b on %j", (operator, kinds) => {
    const text = `UNWIND $a AS a UNWIND $b AS b RETURN a ${operator} b`;
    const { kernel, instructions } = compiled(text, new Graph(), "cypher");
    const [a, b] = instructions.map(({ item }) => item);
    const kind = fc.constantFrom(...kinds);
    const rows = fc
      .tuple(kind, kind)
      .chain((pair) =>
        fc.array(fc.tuple(...pair.map((name) => fc.option(COLUMNS[name]))), { minLength: 1, maxLength: 3 }),
      );
    const agree = fc.property(rows, (rows) => {
      const [left, right] = [0, 1].map((side) => rows.map((row) => row[side]));
      const packedBy = (pack) => outcome(() => kernel(new Batch(rows.length).bind(a, pack(left)).bind(b, pack(right))));
      expect(packedBy(vectorOf)).toEqual(packedBy((data) => ({ kind: "boxed", data })));
    });
    fc.assert(agree, { seed: 53, numRuns: 270 });
  });
});

describe("typed columns", () => {
  const PEOPLE = `(:P {age int, height float, name string, member bool, rank int?})
    create (:P {age: 30, height: 1.5, name: "Ada", member: true, rank: 1}),
      (:P {age: 41, height: 2, name: "Bo", member: false})`;

  test.each([
    ["p.age", "int", [30n, 41n]],
    ["p.height", "float", [1.5, 2]],
    ["p.name", "string", ["Ada", "Bo"]],
    ["p.member", "bool", [true, false]],
    ["p.rank + 1", "int", [2n, null]],
    ["p.age / 4", "int", [7n, 10n]],
    ["p.age * p.height", "float", [45, 82]],
    ["-p.age", "int", [-30n, -41n]],
    ["coalesce(p.rank, 0)", "int", [1n, 0n]],
    ['p.name = "Bo" and not p.member', "bool", [false, true]],
    ["p.age + 9007199254740952", "boxed", [9007199254740982n, 9007199254740993n]],
  ])("%s gives a vector of kind %s", async (expression, kind, values) => {
    const { kernel, instructions } = compiled(`match (p: P) return ${expression}`, await graphOf(PEOPLE));
    const vector = kernel(new Batch(2).bind(instructions[0].node, { kind: "node", data: rowNumbers(2) }));
    expect(vector.kind).toBe(kind);
    expect(valuesOf(vector)).toEqual(values);
  });
});
