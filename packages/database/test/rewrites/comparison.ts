import { expect } from "@jest/globals";
import { isError } from "@minigql/diagnostics";
import { evaluate } from "@minigql/evaluator";
import { Exporter, Graph, statisticsOf } from "@minigql/graph";
import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { plan } from "@minigql/planner";
import { typecheck } from "@minigql/typechecker";
import { bag, settled } from "../support/queries.js";

export function checked(text, graph, dialect) {
  const parsed = parse(text, { dialect });
  expect([text, parsed.diagnostics]).toEqual([text, []]);
  const { statements, diagnostics } = typecheck(normalize(parsed.program).program, { schema: graph.schema() });
  return { statements, errors: diagnostics.filter(isError) };
}

export function statementsOf(text, graph, dialect = "cypher") {
  const { statements, errors } = checked(text, graph, dialect);
  expect([text, errors]).toEqual([text, []]);
  return statements;
}

/** Runs Cypher scripts in turn. A statement that fails is rolled back, and the rest go on. */
export async function graphOf(...scripts) {
  const graph = new Graph();
  for (const script of scripts)
    for (const statement of statementsOf(script, graph))
      await settled(evaluate(plan(statement, statisticsOf(graph)), graph));
  return graph;
}

/** The rows as a bag, or the error's code. As numbers, 1 and 1.0 are alike: either may stand for both in a group. */
export async function outcomeOf(chosen, graph) {
  const { rows, error } = await settled(evaluate(chosen, graph));
  const exporter = new Exporter(graph, "number");
  return error?.code ?? bag(rows.map((row) => exporter.value(row)));
}

export function bothPlans(statement, graph) {
  const [written, rewritten] = [false, true].map((rewrites) => plan(statement, statisticsOf(graph), { rewrites }));
  return { written, rewritten };
}

/** Expects both plans to give the same, unless the written one divides by zero. Gives what that one does. */
export async function expectAgreement(query, { written, rewritten }, graph, graphForRewritten = graph) {
  const expected = await outcomeOf(written, graph);
  const actual = await outcomeOf(rewritten, graphForRewritten);
  if (typeof expected === "string") expect([query, expected]).toEqual([query, "DivisionByZero"]);
  else expect([query, actual]).toEqual([query, expected]);
  return expected;
}
