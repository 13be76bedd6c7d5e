import { describe, expect, test } from "@jest/globals";
import { open } from "../src/index.js";
import * as cypher from "../test/cypher/graphs.js";
import { QueryWriter } from "../test/cypher/queries.js";
import * as paths from "../test/paths/cases.js";
import { randomNetwork, SIZES } from "../test/rewrites/networks.js";
import { ShapeWriter } from "../test/rewrites/shapes.js";
import { CYPHER, settled } from "../test/support/queries.js";
import { forAll, share } from "../test/support/random.js";
import { compare, LAYOUTS, URL, useServer } from "./support.js";
import { randomTable, randomTermQuery } from "./terms.js";

function searchIn(dice) {
  const hop = paths.randomHop(dice, [0, 1, 1, 2]);
  const ends = dice.pick(Object.keys(paths.END_CONDITIONS));
  const condition = dice.chance(60) ? "true" : dice.pick(Object.keys(paths.PATH_CONDITIONS));
  const pattern = `(a:N)${paths.hopText(hop)}(b:N)`;
  return dice.pick([
    [`MATCH p = ${pattern} WHERE ${ends} AND ${condition} RETURN p`, CYPHER],
    [`MATCH ${pattern} WHERE ${ends} RETURN a.k, b.k`, CYPHER],
    [`MATCH ${pattern} WHERE ${ends} RETURN DISTINCT a.k, b.k`, CYPHER],
    [`MATCH (a), (b) WHERE ${ends} AND NOT EXISTS { MATCH ${pattern} } RETURN a.k, b.k`, CYPHER],
    [`MATCH p = shortestPath(${pattern}) WHERE ${ends} AND ${condition} RETURN a.k, b.k, length(p)`, CYPHER],
    [`match ${pattern} where ${ends} return a.k, b.k`, {}],
    [`match p = ${pattern} where ${ends} return a.k, length(p), count(*)`, {}],
  ]);
}

const shapesIn = (dialect) => ({
  scripts: (dice) => randomNetwork(dice, SIZES.small),
  query: (dice) => [new ShapeWriter(dice, dialect, SIZES.small.mostHops).query(), { dialect }],
});

const KINDS = {
  "clauses on mixed values": {
    scripts: (dice) => [cypher.randomGraph(dice)],
    // Either of 1 and 1.0 may stand for both in a group.
    query: (dice) => [new QueryWriter(dice).query(), { ...CYPHER, integers: "as floats" }],
  },
  "patterns in Cypher": shapesIn("cypher"),
  "patterns in MiniGQL": shapesIn("minigql"),
  paths: { scripts: (dice) => [paths.scriptOf(paths.randomGraph(dice))], query: searchIn },
  "expressions and order": { scripts: (dice) => [randomTable(dice)], query: randomTermQuery },
};

describe.each(LAYOUTS)("%s", (_, shards) => {
  const server = useServer(shards);

  test.each(Object.entries(KINDS))("random %s give the rows of the embedded engine", async (_, { scripts, query }) => {
    const outcomes = [];
    const randomCase = (dice) => ({ setup: scripts(dice), queries: dice.list(25, 25, () => query(dice)) });
    await forAll(shards.length > 0 ? 2 : 6, randomCase, async ({ setup, queries }) => {
      const embedded = await open();
      for (const script of setup) await settled(embedded.query(script, CYPHER));
      await embedded.export(URL);
      for (const [text, options] of queries) outcomes.push(await compare(embedded, server.db, text, options));
    });
    expect(share(outcomes.map((outcome) => outcome === "refused"))).toBeLessThan(0.35);
    expect(share(outcomes.map((outcome) => outcome === "rows"))).toBeGreaterThan(0.3);
  });
});
