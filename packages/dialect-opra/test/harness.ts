import { readFileSync } from "node:fs";
import { QueryError, renderDiagnostic } from "@minigql/diagnostics";
import { readGraph } from "@minigql/formats";
import { Graph, Node, Path } from "@minigql/graph";
import { createLanguage } from "../src/language.js";

export const FIXTURES = new URL("../fixtures/", import.meta.url);
export const language = createLanguage();

export async function graphOf(text, name = "graph.json") {
  const graph = new Graph();
  await readGraph(graph, [{ name, open: () => [new TextEncoder().encode(text)] }]);
  return graph;
}

/** A program's first line may name its graph. */
export function graphFor(program) {
  const name = /^\/\/ graph: (\S+)/.exec(program)?.[1] ?? "towns.json";
  return graphOf(readFileSync(new URL(`graphs/${name}`, FIXTURES), "utf8"), name);
}

export async function run(program, graph, limits = undefined) {
  const tables = [];
  const host = { graph, integers: "bigint", limits, print: async (printed) => tables.push(printed.table()) };
  const warnings = await language.run(program, host);
  return { tables, warnings, rows: tables.at(-1).rows };
}

function spell(cell) {
  if (cell instanceof Node) return `(${cell.key})`;
  if (typeof cell === "number") return `${cell} (Float)`;
  if (!(cell instanceof Path)) return typeof cell === "string" ? JSON.stringify(cell) : String(cell);
  const repeats = (cell.repeats ?? []).map(({ start, end, times }) => `, edges ${start} to ${end} ${times} times`);
  return cell.nodes.map(({ key }) => key).join(">") + repeats.join("");
}

/** What each statement gives, run by itself. */
export async function transcript(program) {
  const graph = await graphFor(program);
  const parts = [];
  for (const statement of program.trim().split(/\n\n/)) {
    const describe = (diagnostic) => `${diagnostic.phase} ${renderDiagnostic(diagnostic, { source: statement })}`;
    try {
      const { tables, warnings } = await run(statement, graph);
      const lines = tables.flatMap(({ columns, rows }) => [columns, ...rows.map((row) => row.map(spell))]);
      parts.push([statement, ...lines.map((cells) => `  ${cells.join(" | ")}`), ...warnings.map(describe)].join("\n"));
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      parts.push(error.diagnostics.map(describe).join("\n"));
    }
  }
  return parts.join("\n\n");
}
