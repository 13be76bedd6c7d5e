import { describe, expect, test } from "@jest/globals";
import { QueryError } from "@minigql/diagnostics";
import { Graph, valueAt, valuesOf } from "@minigql/graph/internal";
import fc from "fast-check";
import { Batch } from "../src/batches/batch.js";
import { compileTerm } from "../src/kernels/kernel.js";
import { SubstringSearch } from "../src/kernels/vectors/substring-search.js";
import { Context } from "../src/runtime/context.js";
import { boxed, drawn, POOLS, packed, poolOf, runs, spelled } from "./columns.js";
import { checked, run } from "./stages.js";

const CYPHER = { dialect: "cypher" };
const ALL_KINDS = Object.keys(POOLS);

function orFailure(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof QueryError) return "fails";
    throw error;
  }
}

describe("a batch gives what its rows give one by one, boxed", () => {
  test.each([
    ...["abs(a)", "toFloat(a)", "toInteger(a)", "toString(a)", "a / b", "a % b", "-a * b", "a ^ b"].map((text) => [
      text,
      ["int", "float"],
    ]),
    ...[
      "toUpper(a)",
      "size(a)",
      "toInteger(a)",
      "substring(a, 1)",
      "left(a, -1)",
      "split(a, 'b')",
      "replace(a, 'a', b)",
      "a + b",
    ].map((text) => [text, ["string"]]),
    ...["=", "<>", "<", ">=", "STARTS WITH", "ENDS WITH", "CONTAINS"].flatMap((operator) => [
      [`a ${operator} b`, ["string", "string", "mixed"]],
      [`[a ${operator} 'a', 'ab' ${operator} a, toLower(a) ${operator} b]`, ["string"]],
    ]),
    ["coalesce(a, b)", ALL_KINDS],
    ["coalesce(a, b, 'none')", ALL_KINDS],
    ["coalesce(a, 1 / b)", ["int"]],
    ["CASE WHEN a = b THEN a WHEN a < b THEN b END", ALL_KINDS],
    ["CASE a WHEN b THEN 1 WHEN 'a' THEN 2.5 WHEN 1 THEN b ELSE a END", ALL_KINDS],
    ["CASE WHEN b <> 0 THEN a / b WHEN a IS NULL THEN 0 ELSE -1 END", ["int", "float"]],
  ])("%s", (expression, kinds) => {
    const graph = new Graph();
    const [{ instructions }] = checked(`UNWIND $a AS a UNWIND $b AS b RETURN ${expression}`, graph, CYPHER);
    const [a, b] = instructions.map(({ item }) => item);
    const kernel = compileTerm(instructions.at(-1).value, new Context(graph, undefined));
    const results = (left, right, pack) =>
      valuesOf(kernel(new Batch(left.length).bind(a, pack(left)).bind(b, pack(right)))).map(spelled);
    const agree = fc.property(poolOf(kinds), poolOf(kinds), fc.constantFrom(3, 50), fc.nat(), (as, bs, size, seed) => {
      const [left, right] = [drawn(as, size, seed), drawn(bs, size, seed >> 1)];
      const oneByOne = () => left.flatMap((value, row) => results([value], [right[row]], boxed));
      expect(orFailure(() => results(left, right, packed))).toEqual(orFailure(oneByOne));
    });
    fc.assert(agree, runs(20));
  });
});

test.each([
  ...["=", "<", "<=", ">", ">="].flatMap((operator) => [`n.x ${operator} $v`, `$v ${operator} n.x`]),
  "NOT n.x < $v",
  "n.x >= $v AND n.x < 7",
  "n.flag",
  "NOT n.flag AND NOT NOT n.x > $v",
])("`where %s` keeps the rows in which that is true", async (condition) => {
  const bound = fc.constantFrom(...POOLS.int, ...POOLS.float, ...POOLS.mixed, null);
  const agree = fc.asyncProperty(poolOf(["int", "float", "mixed"]), bound, async (pool, value) => {
    const graph = new Graph();
    // The first and last nodes lie outside the column's cells.
    for (const [at, x] of [null, null, ...pool, ...Array(12).fill(null)].entries()) {
      const id = graph.nodes.add(graph.nodes.codeFor(["N"]));
      graph.nodes.set(id, "x", x);
      graph.nodes.set(id, "flag", x === null ? null : at % 2 === 0);
    }
    const rowsOf = async (rest) => {
      const [statement] = checked(
        `MATCH (m) OPTIONAL MATCH (n) WHERE n = m AND id(n) <> 3 WITH m, n ${rest}`,
        graph,
        CYPHER,
      );
      return (await run(statement, graph, { parameters: new Map([["v", value]]) })).rows;
    };
    const expected = (await rowsOf(`RETURN id(m), ${condition}`)).flatMap(([id, holds]) => (holds ? [[id]] : []));
    expect(await rowsOf(`WHERE ${condition} RETURN id(m)`)).toEqual(expected);
  });
  await fc.assert(agree, runs(10));
});

test("a search of a whole dictionary finds what `includes` does, also after the dictionary has grown", () => {
  const part = fc.string({ unit: fc.constantFrom("a", "b", "\u{1F600}"), minLength: 1, maxLength: 4 });
  const agree = fc.property(fc.array(part, { minLength: 1, maxLength: 3 }), fc.nat(), (parts, seed) => {
    const words = drawn(["a", "b", "a", "b", "\u{1F600}", ",", ","], 9000, seed).join("").split(",");
    const dictionary = [...new Set(words)];
    const search = new SubstringSearch();
    for (const sought of parts.flatMap((text) => [text, text])) {
      dictionary.push(`${sought}${dictionary.length}`);
      const vector = { kind: "string", dictionary, data: Int32Array.from([-1, ...dictionary.keys()]) };
      const expected = Array.from(vector.data, (_, row) => valueAt(vector, row)?.includes(sought) ?? null);
      expect(valuesOf(search.test(vector, sought))).toEqual(expected);
    }
  });
  fc.assert(agree, runs(14));
});
