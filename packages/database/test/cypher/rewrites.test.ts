import { expect, test } from "@jest/globals";
import { evaluate } from "@minigql/evaluator";
import { Exporter, Graph, statisticsOf } from "@minigql/graph";
import { normalize } from "@minigql/normalizer";
import { parse } from "@minigql/parser";
import { plan, printPlan } from "@minigql/planner";
import { typecheck } from "@minigql/typechecker";
import { bag, CYPHER, settled } from "../support/queries.js";
import { forAll, share } from "../support/random.js";
import { randomGraph } from "./graphs.js";
import { QueryWriter } from "./queries.js";

function statementsOf(text, graph) {
  const parsed = parse(text, CYPHER);
  expect(parsed.diagnostics).toEqual([]);
  const { statements, diagnostics } = typecheck(normalize(parsed.program).program, { schema: graph.schema() });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return statements;
}

function randomCase(dice) {
  return { script: randomGraph(dice), queries: dice.list(8, 8, () => new QueryWriter(dice).query()) };
}

test("the planner's rewrites change no result and bring in no error", async () => {
  const hadRows = [];
  const wasRewritten = [];
  await forAll(25, randomCase, async ({ script, queries }) => {
    const graph = new Graph();
    for (const statement of statementsOf(script, graph)) await evaluate(plan(statement, statisticsOf(graph)), graph);
    // As numbers, 1 and 1.0 are alike: either may stand for both in a group.
    const exporter = new Exporter(graph, "number");
    const outcome = ({ rows, error }) => error?.message ?? bag(rows.map((row) => exporter.value(row)));

    for (const query of queries) {
      const [statement] = statementsOf(query, graph);
      const [written, rewritten] = [false, true].map((rewrites) => plan(statement, statisticsOf(graph), { rewrites }));
      const expected = await settled(evaluate(written, graph));
      const actual = await settled(evaluate(rewritten, graph));
      hadRows.push(expected.rows?.length > 1);
      wasRewritten.push(printPlan(written) !== printPlan(rewritten));
      if (expected.error) expect([query, expected.error.code]).toEqual([query, "DivisionByZero"]);
      else expect([query, outcome(actual)]).toEqual([query, outcome(expected)]);
    }
  });
  expect(share(hadRows)).toBeGreaterThan(0.2);
  expect(share(wasRewritten)).toBeGreaterThan(0.4);
});
