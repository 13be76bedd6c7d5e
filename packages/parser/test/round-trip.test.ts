import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { cypherTables, minigqlTables } from "../src/grammar/generated/grammars.js";
import { parse, parseExpression, printExpression, printName, printProgram } from "../src/internal.js";
import { keywordOf } from "../src/lexer/keywords.js";
import { quantifiedPaths } from "./support/paths.js";
import { keywordsOf, rulesOf, sentences } from "./support/sentences.js";
import { countReadings, shapeOf } from "./support/trees.js";

const RUNS = { seed: 1, numRuns: 200 };
const PLAIN_NAMES = ["a", "b", "Person", "é", "`x y`", "`match`", "`not`"];

describe.each([
  ["minigql", rulesOf(minigqlTables()), "core"],
  ["cypher", rulesOf(cypherTables()), "openCypher"],
] as const)("%s", (dialect, rules, spelling) => {
  /** Gives the share of the texts that are programs. */
  function expectRoundTrips(texts) {
    let accepted = 0;
    const property = fc.property(texts, (text) => {
      const { program } = parse(text, { dialect });
      if (!program) return;
      accepted++;
      const printed = printProgram(program);
      expect(countReadings(text, dialect)).toBe(1);
      expect(countReadings(printed, dialect)).toBe(1);
      expect(shapeOf(parse(printed, { dialect }).program)).toBe(shapeOf(program));
    });
    fc.assert(property, RUNS);
    return accepted / RUNS.numRuns;
  }

  test("the lexer knows every keyword of the grammar", () => {
    for (const keyword of keywordsOf(rules)) expect(keywordOf(keyword, spelling)).toBe(keyword);
  });

  // A derived text may still be refused, for a reserved word as a name or a float as a path's length.
  describe.each([
    ["plain names", PLAIN_NAMES, 0.85],
    ["keywords as names", keywordsOf(rules), 0.35],
  ])("with %s", (_, names, leastAccepted) => {
    test("a program has one reading, and prints as itself", () => {
      expect(expectRoundTrips(sentences(rules, "statement", names))).toBeGreaterThan(leastAccepted);
    });

    test("an expression has one reading, and prints as itself", () => {
      let accepted = 0;
      const property = fc.property(sentences(rules, "expression", names), (text) => {
        const { expression } = parseExpression(text, { dialect });
        if (!expression) return;
        accepted++;
        const printed = printExpression(expression);
        expect(countReadings(text, dialect, "expression")).toBe(1);
        expect(shapeOf(parseExpression(printed, { dialect }).expression)).toBe(shapeOf(expression));
      });
      fc.assert(property, RUNS);
      expect(accepted / RUNS.numRuns).toBeGreaterThan(leastAccepted);
    });
  });

  test.each([
    ["a match", "match ", ""],
    ["a condition", "match (x) where ", ""],
    ["a comprehension", "return [", " | 1]"],
  ])("a quantified path in %s has one reading, and prints as itself", (_, before, after) => {
    expect(expectRoundTrips(quantifiedPaths().map((path) => before + path + after))).toBeGreaterThan(0.2);
  });

  test("no mix of nodes, signs and brackets has two readings", () => {
    const pieces = [
      "(a)",
      "(a)",
      "(1)",
      "(a:L)",
      "({})",
      "-",
      "-",
      "--",
      "<",
      "->",
      "[a]",
      "[a*2]",
      "[a*b]",
      "[:L]",
      "[cost -1]",
      "+",
      "*",
      "{2}",
      "((a)--(b))",
      "f",
      "not",
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((chosen) => `(a) ${chosen.join(" ")} (b)`);
    const property = fc.property(texts, (text) => countReadings(text, dialect, "expression") <= 1);
    fc.assert(property, RUNS);
  });

  test("any name prints as a variable of that name", () => {
    const names = fc.oneof(fc.string({ unit: "binary" }), fc.string(), fc.constantFrom(...keywordsOf(rules)));
    const property = fc.property(names, (name) => {
      expect(parseExpression(printName(name), { dialect }).expression).toMatchObject({ kind: "variable", name });
    });
    fc.assert(property, RUNS);
  });

  test("any text gives a tree or one diagnostic with a place", () => {
    const pieces = fc.oneof(
      fc.constantFrom(...keywordsOf(rules), ..."()[]{}-<>:,.|*'\"`$\\/\r\n1a"),
      fc.string({ unit: "binary", maxLength: 1 }),
    );
    const property = fc.property(fc.array(pieces), (chosen) => {
      const { program, diagnostics } = parse(`return ${chosen.join(" ")}`, { dialect });
      expect(diagnostics).toMatchObject(program ? [] : [{ phase: "syntax", line: expect.any(Number) }]);
    });
    fc.assert(property, RUNS);
  });
});
