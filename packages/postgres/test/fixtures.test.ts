import { readFileSync } from "node:fs";
import { describe, expect } from "@jest/globals";
import { renderDiagnostic } from "@minigql/diagnostics";
import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { typecheck } from "@minigql/typechecker";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { compile } from "../src/index.js";

const catalog = JSON.parse(readFileSync(new URL("../fixtures/flights.json", import.meta.url), "utf8"));

/** Shows what `show` makes of each paragraph, which it gets as a function that compiles it. */
function eachQuery(folder, show) {
  testFixtures(new URL(`../fixtures/${folder}`, import.meta.url), ({ name, text }) => {
    const dialect = name.endsWith(".cypher") ? "cypher" : "minigql";
    const outputs = text
      .trim()
      .split(/\n{2,}/)
      .map((source) => {
        const { program } = normalize(parse(source, { dialect }).program);
        const { statements, diagnostics } = typecheck(program, { schema: catalog.schema });
        expect(diagnostics).toEqual([]);
        return show(() => compile(statements[0], catalog), source);
      });
    return outputs.join("\n\n");
  });
}

describe("SQL", () =>
  eachQuery("sql", (compiled, source) => {
    const { sql, values } = compiled();
    return [`> ${source}`, sql, ...values.map((value, at) => `$${at + 1} = ${value}`)].join("\n");
  }));

describe("refusals", () =>
  eachQuery("refused", (compiled, source) => {
    try {
      return compiled().sql;
    } catch (error) {
      return renderDiagnostic(error.diagnostics[0], { source });
    }
  }));
