import { expect } from "@jest/globals";
import { isError } from "@minigql/diagnostics";
import { Graph, statisticsOf } from "@minigql/graph";
import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { plan } from "@minigql/planner";
import { typecheck } from "@minigql/typechecker";
import { evaluate } from "../src/index.js";

/** The typed statements of a program that has no error before it runs. */
export function checked(text, graph, { dialect, procedures } = {}) {
  const parsed = parse(text, { dialect });
  expect(parsed.diagnostics).toEqual([]);
  const normalized = normalize(parsed.program);
  expect(normalized.diagnostics).toEqual([]);
  const { statements, diagnostics } = typecheck(normalized.program, { schema: graph.schema(), procedures });
  expect(diagnostics.filter(isError)).toEqual([]);
  return statements;
}

export function run(statement, graph, options = {}) {
  return evaluate(plan(statement, statisticsOf(graph), { rewrites: options.rewrites }), graph, options);
}

export async function graphOf(text, dialect) {
  const graph = new Graph();
  for (const statement of checked(text, graph, { dialect })) await run(statement, graph);
  return graph;
}
