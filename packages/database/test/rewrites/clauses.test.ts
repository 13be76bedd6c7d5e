import { expect, test } from "@jest/globals";
import { printPlan } from "@minigql/planner";
import { randomGraph } from "../cypher/graphs.js";
import { QueryWriter } from "../cypher/queries.js";
import { forAll, share } from "../support/random.js";
import { bothPlans, expectAgreement, graphOf, statementsOf } from "./comparison.js";

function randomCase(dice) {
  return { script: randomGraph(dice), queries: dice.list(8, 8, () => new QueryWriter(dice).query()) };
}

test("the planner's rewrites change no result and bring in no error", async () => {
  const hadRows = [];
  const wasRewritten = [];
  await forAll(17, randomCase, async ({ script, queries }) => {
    const graph = await graphOf(script);
    for (const query of queries) {
      const plans = bothPlans(statementsOf(query, graph)[0], graph);
      const expected = await expectAgreement(query, plans, graph);
      hadRows.push(Array.isArray(expected) && expected.length > 1);
      wasRewritten.push(printPlan(plans.written) !== printPlan(plans.rewritten));
    }
  });
  expect(share(hadRows)).toBeGreaterThan(0.2);
  expect(share(wasRewritten)).toBeGreaterThan(0.4);
});
