import { readdirSync } from "node:fs";
import { describe, expect } from "@jest/globals";
import { isError, renderDiagnostic } from "@minigql/diagnostics";
import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { inferTypes, printType, printTyped, typecheck } from "../src/internal.js";

const attribute = (name, kind, optional = false) => ({ name, type: { kind }, optional });

/** As a graph file without declarations gives it. */
const inferredSchema = {
  nodeTypes: [
    {
      label: "Person",
      attributes: [attribute("name", "string"), attribute("age", "int", true), attribute("note", "any")],
      declared: false,
    },
    { label: "City", attributes: [attribute("name", "string"), attribute("area", "float")], declared: false },
  ],
  relationTypes: [
    { source: "Person", label: "livesIn", target: "City", attributes: [attribute("since", "int")], declared: false },
  ],
};

const field = (name, kind) => ({ name, type: { kind } });

const environment = {
  parameters: new Map([["least", 18n]]),
  procedures: new Map([["text.words", { inputs: [field("text", "string")], outputs: [field("word", "string")] }]]),
};

function normalized({ name, text }) {
  const parsed = parse(text, { dialect: name.endsWith(".cypher") ? "cypher" : "minigql" });
  expect(parsed.diagnostics).toEqual([]);
  const { program, diagnostics } = normalize(parsed.program);
  expect(diagnostics).toEqual([]);
  return program;
}

const checked = (fixture, settings) => typecheck(normalized(fixture), { ...environment, ...settings });

function report(fixture, { diagnostics }) {
  const rendered = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { source: fixture.text }));
  return rendered.join("\n\n") || "no diagnostics";
}

const folder = (name) => new URL(`../fixtures/${name}`, import.meta.url);

const ruleFolders = readdirSync(folder("rules")).map((subject) => `rules/${subject}`);

describe.each([...ruleFolders, "core-errors", "errors", "recovery", "suggestions"])("%s", (name) => {
  testFixtures(folder(name), (fixture) => {
    const result = checked(fixture);
    expect(result.statements).toBeUndefined();
    return report(fixture, result);
  });
});

describe("definite assignment", () => {
  testFixtures(folder("assignment"), (fixture) => {
    const [lenient, strict] = [false, true].map((strict) => checked(fixture, { strict }));
    expect(strict.diagnostics).toEqual(lenient.diagnostics.map((found) => ({ ...found, severity: "error" })));
    expect(lenient.statements === undefined).toBe(lenient.diagnostics.some(isError));
    expect(strict.statements === undefined).toBe(strict.diagnostics.length > 0);
    return report(fixture, lenient);
  });
});

describe("against an inferred schema", () => {
  testFixtures(folder("inferred"), (fixture) => {
    const result = checked(fixture, { schema: inferredSchema });
    return result.diagnostics.length > 0 ? report(fixture, result) : printTyped(result.statements);
  });
});

describe("programs that check", () => {
  testFixtures(folder("typed"), (fixture) => {
    const { statements, diagnostics } = checked(fixture);
    expect(diagnostics).toEqual([]);
    return printTyped(statements);
  });
});

describe("parameters without values", () => {
  testFixtures(folder("infer-types"), (fixture) => {
    const { statements, diagnostics, parameters } = inferTypes(normalized(fixture), {
      ...environment,
      schema: inferredSchema,
    });
    const types = Array.from(parameters, ([name, type]) => `$${name}: ${printType(type)}`);
    return [...types, statements ? printTyped(statements) : report(fixture, { diagnostics })].join("\n");
  });
});
