import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { createReader } from "../src/syntax/reader.js";

const reader = createReader();
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(" "));
const call = fc.constantFrom("f(p)", "g(p, 'p)", "f(@'q)");

const { expression, pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 4, depthIdentifier: "text" },
    call,
    fc.constantFrom("1", "2.5", '"a"', "NULL", "true"),
    joined("(", tie("expression"), ")"),
    joined("-", tie("atom")),
    joined("SUM (", tie("expression"), ")"),
  ),
  sum: fc.oneof(
    { maxDepth: 4, depthIdentifier: "text" },
    tie("atom"),
    joined(tie("sum"), fc.constantFrom(..."**/+-"), tie("atom")),
  ),
  expression: fc.oneof(
    { maxDepth: 4, depthIdentifier: "text" },
    tie("sum"),
    joined(tie("sum"), fc.constantFrom("=", "<", "IS", "IS NOT"), tie("sum")),
    joined(fc.constantFrom("", "NOT"), tie("sum"), fc.constantFrom("AND", "OR"), tie("expression")),
    joined("1 + IF", tie("expression"), "THEN", tie("expression"), "ELSE", tie("expression")),
  ),
  pattern: fc.oneof(
    { maxDepth: 4, depthIdentifier: "text" },
    call,
    fc.constant("."),
    joined("(", tie("sum"), "> 1 )"),
    joined("(", tie("pattern"), ")"),
    joined(tie("pattern"), "*"),
    joined(tie("pattern"), fc.constantFrom("", "*", "|"), tie("pattern")),
  ),
}));

test("every program has exactly one reading", () => {
  const program = joined(
    "LET f p q =",
    fc.oneof(expression, pattern),
    "IN MATCH NODES x WHERE",
    pattern,
    "HAVING",
    expression,
  );
  fc.assert(
    fc.property(program, (text) => reader.readings(text) === 1),
    { seed: 8, numRuns: 500 },
  );
});

test("a long chain of one operator is not nested", () => {
  const [{ body }] = reader.parse(
    `MATCH NODES x HAVING ${"1 + ".repeat(2000)}1 > 0${" OR true".repeat(2000)}`,
  ).statements;
  expect(body.having[0].operands).toHaveLength(2001);
});
