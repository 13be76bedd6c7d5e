import { describe, expect, test } from "@jest/globals";
import { evaluate } from "@minigql/evaluator";
import { forAll, share } from "../support/random.js";
import { bothPlans, checked, expectAgreement, graphOf, statementsOf } from "./comparison.js";
import { randomNetwork, SIZES } from "./networks.js";
import { RULES } from "./rules.js";
import { ShapeWriter } from "./shapes.js";

/** Compares the plans of random queries, and gives the rules that none with a result has used. */
async function rulesMissed(dialect, size, graphCount, queryCount) {
  const randomCase = (dice) => ({
    scripts: randomNetwork(dice, size),
    queries: dice.list(queryCount, queryCount, () => new ShapeWriter(dice, dialect, size.mostHops).query()),
  });
  const missed = new Map(Object.entries(RULES[dialect]));
  const wasAccepted = [];
  let mostRows = 0;
  await forAll(graphCount, randomCase, async ({ scripts, queries }) => {
    const graph = await graphOf(...scripts);
    for (const query of queries) {
      const { statements, errors } = checked(query, graph, dialect);
      wasAccepted.push(errors.length === 0);
      if (errors.length > 0) continue;
      const plans = bothPlans(statements[0], graph);
      const expected = await expectAgreement(query, plans, graph);
      if (typeof expected === "string" || expected.every((row) => row === "[0]")) continue;
      for (const [name, applies] of missed) if (applies(plans, graph)) missed.delete(name);
      const profile = new Map();
      if (mostRows <= size.rows) await evaluate(plans.rewritten, graph, { profile });
      for (const { rows } of profile.values()) mostRows = Math.max(mostRows, rows);
    }
  });
  expect(share(wasAccepted)).toBeGreaterThan(0.8);
  expect(mostRows).toBeGreaterThan(size.rows);
  return [...missed.keys()];
}

describe.each(["minigql", "cypher"])("in %s", (dialect) => {
  test("each rule is used, and changes no result", async () => {
    expect(await rulesMissed(dialect, SIZES.small, 20, 30)).toEqual([]);
  });

  test("nor does one change a result on hubs and on several batches of rows", async () => {
    const missed = await rulesMissed(dialect, SIZES.large, 3, 20);
    expect(missed.length).toBeLessThan(Object.keys(RULES[dialect]).length / 2);
  });
});

const WRITES = [
  "MATCH (n0 {k: 0}) CREATE (n0)-[:R {w: 1}]->(n0)",
  "MATCH (n0 {k: 0}) MERGE (n0)-[:R {w: 9}]->(:C {k: 99, i: 1, f: 0.5})",
  "MATCH (n0 {k: 1}) REMOVE n0:A, n0.o",
  "MATCH (n0 {k: 0}) FOREACH (x IN [1] | CREATE (:B {k: 99, i: 1, f: 0.5})-[:S {w: 1}]->(n0))",
  "MATCH (n0 {k: 0})-[gone:R {w: 1}]->() DELETE gone",
];

test("the rules hold after a write in the same statement", async () => {
  const randomCase = (dice) => ({
    scripts: randomNetwork(dice, SIZES.small),
    query: `${dice.pick(WRITES)} WITH count(*) AS written ${new ShapeWriter(dice, "cypher", 3).query()}`,
  });
  await forAll(25, randomCase, async ({ scripts, query }) => {
    const [graph, twin] = [await graphOf(...scripts), await graphOf(...scripts)];
    await expectAgreement(query, bothPlans(statementsOf(query, graph)[0], graph), graph, twin);
  });
});

test.each([
  "MATCH (a {k: 0})-[e]->({k: 1}) DELETE e WITH a, e MATCH (a)-[f]->() WHERE f <> e RETURN count(*)",
  "MATCH (a {k: 0})-[e]->({k: 1}) DELETE e WITH a, e MATCH (a)-[f:R]->() WHERE f <> e RETURN count(*)",
  "MATCH (a {k: 0}), (b {k: 1}) DETACH DELETE b WITH a, b MATCH (a)-->(c) WHERE c <> b RETURN count(*)",
  "MATCH (a {k: 0}) OPTIONAL MATCH (a)-[e:S]->(b) MATCH (a)-[f]->(c) WHERE c <> b RETURN count(*)",
  "MATCH (a {k: 0}) OPTIONAL MATCH (a)-[e:S]->(b) MATCH (a)-[f]->(c) WHERE f <> e RETURN count(*)",
])("a count leaves out only what is there: %s", async (query) => {
  const script = "CREATE (a {k: 0})-[:R]->({k: 1}), (a)-[:R]->({k: 2}), (a)-[:R]->({k: 3})";
  const [graph, twin] = [await graphOf(script), await graphOf(script)];
  await expectAgreement(query, bothPlans(statementsOf(query, graph)[0], graph), graph, twin);
});
