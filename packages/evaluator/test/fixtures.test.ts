import { readFileSync } from "node:fs";
import { describe, expect } from "@jest/globals";
import { QueryError, renderDiagnostic } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { checked, graphOf, run } from "./stages.js";

const fixture = (name) => new URL(`../fixtures/${name}`, import.meta.url);

const words = {
  inputs: [{ name: "text", type: { kind: "string" } }],
  outputs: [{ name: "word", type: { kind: "string" } }],
  call: async ([text]) => text.split(" ").map((word) => [word]),
};

/** The location stands for the file's own text, with `/` between rows. Each row comes as a chunk of its own. */
async function* loadCsv(location, delimiter = ",") {
  for (const line of location.split("/")) yield [line.split(delimiter)];
}

function printTable({ columns, rows }) {
  const lines = [columns, ...rows.map((row) => row.map((value) => formatValue(value)))];
  return lines.map((cells) => ["|", ...cells.map((cell) => `${cell} |`)].join(" ")).join("\n");
}

/** The table or the error of each statement. One that fails does not stop the next, which shows what it left. */
async function outcomes({ name, text }, setup, rewrites) {
  const graph = await graphOf(setup, "cypher");
  const dialect = name.endsWith(".cypher") ? "cypher" : "minigql";
  const options = { dialect, rewrites, loadCsv, procedures: new Map([["text.words", words]]) };
  const printed = [];
  for (const statement of checked(text, graph, options)) {
    try {
      const table = await run(statement, graph, options);
      if (statement.columns) printed.push(printTable(table));
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      printed.push(...error.diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { source: text })));
    }
  }
  return printed.join("\n\n");
}

describe.each([
  ["core", ""],
  ["rows", ""],
  ["expressions", ""],
  ["writes", ""],
  ["external", ""],
  ["matching", readFileSync(fixture("towns.cypher"), "utf8")],
])("%s", (name, setup) => {
  testFixtures(fixture(name), async (entry) => {
    const printed = await outcomes(entry, setup, true);
    expect(await outcomes(entry, setup, false)).toBe(printed);
    return printed;
  });
});
