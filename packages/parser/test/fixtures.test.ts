import { describe, expect } from "@jest/globals";
import { renderDiagnostic } from "@minigql/diagnostics";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { parse, printProgram, printTokens, printTree, tokenize } from "../src/internal.js";
import { countReadings, shapeOf } from "./support/trees.js";

const folder = (name: string) => new URL(`../fixtures/${name}`, import.meta.url);
const dialectOf = (name: string) => (name.endsWith(".cypher") ? "cypher" : "minigql");

describe("trees", () => {
  testFixtures(folder("trees"), ({ name, text }) => {
    const dialect = dialectOf(name);
    const { program, diagnostics } = parse(text, { dialect });
    if (!program) throw new Error(renderDiagnostic(diagnostics[0], { source: text }));
    const printed = printProgram(program);
    expect(countReadings(text, dialect)).toBe(1);
    expect(shapeOf(parse(printed, { dialect }).program)).toBe(shapeOf(program));
    return `${printed}\n\n${printTree(program)}`;
  });
});

describe("errors", () => {
  testFixtures(folder("errors"), ({ name, text }) => {
    const { program, diagnostics } = parse(text, { dialect: dialectOf(name) });
    expect(program).toBeUndefined();
    return diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { source: text })).join("\n");
  });
});

describe("tokens", () => {
  testFixtures(folder("tokens"), ({ name, text }) => printTokens(tokenize(text, { dialect: dialectOf(name) }).tokens));
});
