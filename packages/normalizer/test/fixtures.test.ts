import { readdirSync } from "node:fs";
import { describe, expect } from "@jest/globals";
import { renderDiagnostic } from "@minigql/diagnostics";
import { parse } from "@minigql/parser";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { normalize, printInstructions } from "../src/index.js";

const folder = (name) => new URL(`../fixtures/${name}`, import.meta.url);

function normalized({ name, text }) {
  const { program, diagnostics } = parse(text, { dialect: name.endsWith(".cypher") ? "cypher" : "minigql" });
  expect(diagnostics).toEqual([]);
  return normalize(program);
}

describe.each(["core", "instructions"])("%s", (name) => {
  testFixtures(folder(name), (fixture) => {
    const { program, diagnostics } = normalized(fixture);
    expect(diagnostics).toEqual([]);
    return printInstructions(program);
  });
});

const ruleFolders = readdirSync(folder("rules")).map((subject) => `rules/${subject}`);

describe.each([...ruleFolders, "errors"])("%s", (name) => {
  testFixtures(folder(name), (fixture) => {
    const { program, diagnostics } = normalized(fixture);
    expect(program).toBeUndefined();
    return diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { source: fixture.text })).join("\n\n");
  });
});
