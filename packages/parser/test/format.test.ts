import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { isSameTree } from "../src/format/sameness.js";
import { cypherTables, minigqlTables } from "../src/grammar/generated/grammars.js";
import { format, graphsNamedIn, parse, tokenize } from "../src/internal.js";
import { quantifiedPaths } from "./support/paths.js";
import { keywordsOf, rulesOf, sentences } from "./support/sentences.js";
import { shapeOf } from "./support/trees.js";

const RUNS = { seed: 1, numRuns: 80 };
const NAMES = ["a", "Person", "é", "`x y`", "aNameThatIsLongEnoughToFillLines"];
const SPACES = [" ", " ", " ", " ", "\n", "\r\n", "\t", "\n\n\n"];
const COMMENTS = [" // # \n", "\n// #\n", "\n\n// #\n\n", " /* # */ ", " /* # */\n", "\n/* # */ ", " /* #\n */ "];

/** The text with other space between its tokens, and numbered comments in some of the gaps. */
function scattered(text, dialect, choices) {
  const gaps = [...SPACES, ...SPACES, ...SPACES, ...COMMENTS, ...(dialect === "minigql" ? [" (* # *) "] : [])];
  const gap = (at) => (choices.length === 0 ? " " : gaps[choices[at % choices.length] % gaps.length]);
  const tokens = [...tokenize(text, { dialect }).tokens.map((token) => token.text), ""];
  return tokens.map((token, at) => gap(at).replace("#", `note${at}`) + token).join("");
}

/** Each comment, with the number of tokens before it. */
function commentsOf(text, dialect) {
  const { tokens } = tokenize(text.replace(/-(\s*)>/g, "-$1 "), { dialect });
  return [...text.matchAll(/note\d+/g)].map(({ 0: note, index }) => [
    note,
    tokens.filter(({ span }) => span.start < index).length,
  ]);
}

function columnNames(program) {
  const names = [];
  JSON.stringify(program, (_, value) => {
    if (value?.expression && "text" in value) names.push(value.alias?.text ?? value.text);
    return typeof value === "bigint" ? "" : value;
  });
  return names;
}

describe("layout", () => {
  testFixtures(new URL("../fixtures/format", import.meta.url), ({ name, text }) => {
    const dialect = name.endsWith(".cypher") ? "cypher" : "minigql";
    const formatted = format(text, { dialect }).text;
    expect(format(formatted, { dialect }).text).toBe(formatted);
    return formatted;
  });
});

describe.each([
  ["minigql", rulesOf(minigqlTables())],
  ["cypher", rulesOf(cypherTables())],
] as const)("%s", (dialect, rules) => {
  test.each([
    ["programs", sentences(rules, "program", NAMES)],
    ["statements", sentences(rules, "statement", NAMES)],
    ["keywords as names", sentences(rules, "statement", keywordsOf(rules))],
    ["expressions", sentences(rules, "expression", NAMES).map((text) => `return ${text} as x`)],
    ["paths", quantifiedPaths().map((path) => `match ${path}`)],
  ])("formatting keeps the tree, the columns and the comments, and is idempotent: %s", (_, programs) => {
    let accepted = 0;
    const property = fc.property(programs, fc.array(fc.noBias(fc.nat())), (derived, choices) => {
      const text = scattered(derived, dialect, choices);
      const { program } = parse(text, { dialect });
      if (!program) return;
      accepted++;
      const { text: formatted, diagnostics } = format(text, { dialect });
      expect(diagnostics).toEqual([]);
      const after = parse(formatted, { dialect }).program;
      expect(shapeOf(after)).toBe(shapeOf(program));
      expect(columnNames(after)).toEqual(columnNames(program));
      expect(commentsOf(formatted, dialect)).toEqual(commentsOf(text, dialect));
      expect(format(formatted, { dialect }).text).toBe(formatted);
    });
    fc.assert(property, RUNS);
    expect(accepted / RUNS.numRuns).toBeGreaterThan(0.3);
  });
});

test.each([
  ["", ""],
  [" \n\n", ""],
  ["\n// only this", "// only this\n"],
  ["\ufeffmatch (a)\r\n\r\n\r\n// b\r\nreturn a", "\ufeffmatch (a)\r\n\r\n// b\r\nreturn a\r\n"],
  ["match (a)\r\nreturn `x\ny` as b", "match (a)\r\nreturn `x\ny` as b\r\n"],
  ["return count( * /* c */) as n", "return count( * /* c */ ) as n\n"],
])("%j becomes %j", (text, formatted) => {
  expect(format(text)).toEqual({ text: formatted, diagnostics: [] });
});

test("a syntax error gives no text", () => {
  expect(format("match (a")).toEqual({ diagnostics: parse("match (a").diagnostics });
});

test("the deepest and very wide programs are formatted", () => {
  expect(format(`return ${"(".repeat(990)}1 + 1${")".repeat(990)} as n`).diagnostics).toEqual([]);
  const lines = format(`return [${"1,".repeat(2000)}1] as n`).text.split("\n");
  expect(Math.max(...lines.map((line) => line.length))).toBe(100);
});

test.each([
  ["return 1+1 as n", "RETURN 1 + 1 AS n", true],
  ["return 1+1", "return 1 + 1", false],
  ["return 1 as n", "return 1.0 as n", false],
  ["return [1] as n", "return [1, 2] as n", false],
  ["return 1", "return (", false],
])("the last check takes %j and %j for the same: %s", (one, other, same) => {
  expect(isSameTree(parse(one).program, parse(other).program)).toBe(same);
});

test.each([
  ["// graph: people/\r\n  //graph:  my data.csv \nreturn 1", ["people/", "my data.csv"]],
  ["\ufeff# it's pg\nsigma' a\n# graph: club", ["club"]],
  ["return count(* )\n// graph: 'a b'", ["a b"]],
  ["return 1 // graph: a\n// graph:\n// the graph: b", []],
  ["/*\n// graph: a\n*/ (*\n// graph: b\n*) return '\\'\n// graph: c\n', `\n// graph: d\n`", []],
])("%j names the graphs %j", (text, paths) => {
  const graphs = graphsNamedIn(text);
  expect(graphs.map(({ path }) => path)).toEqual(paths);
  expect(graphs.map(({ start, end }) => text.slice(start, end).replaceAll("'", ""))).toEqual(paths);
});
