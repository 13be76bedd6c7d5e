import { expect, test } from "@jest/globals";
import { bag, cypherRows, openWith } from "../support/queries.js";
import { forAll, share } from "../support/random.js";
import { END_CONDITIONS, hopText, PATH_CONDITIONS, randomGraph, randomHop, scriptOf } from "./cases.js";
import { endsOf, joinedPairs, shortestOf, trails } from "./oracle.js";

/** Runs `check` on several searches in each of some graphs. It gives the rows that it expected. */
async function forAllSearches(leastLengths, check) {
  const randomSearch = (dice) => ({
    hop: randomHop(dice, leastLengths),
    ends: dice.pick(Object.keys(END_CONDITIONS)),
    condition: dice.chance(30) ? "true" : dice.pick(Object.keys(PATH_CONDITIONS)),
  });
  const randomCase = (dice) => ({ graph: randomGraph(dice), searches: dice.list(5, 5, () => randomSearch(dice)) });
  const hadRows = [];
  await forAll(8, randomCase, async ({ graph, searches }) => {
    const db = await openWith(scriptOf(graph));
    for (const search of searches) hadRows.push((await check(db, graph, search)).length > 0);
  });
  expect(share(hadRows)).toBeGreaterThan(0.3);
}

function fittingTrails(graph, { hop, ends, condition }) {
  return trails(graph, hop).filter((path) => END_CONDITIONS[ends](...endsOf(path)) && PATH_CONDITIONS[condition](path));
}

function pathRow({ nodes, edges }) {
  return [nodes, edges.map(({ id }) => id)];
}

function pathQuery(selector, { hop, ends, condition }) {
  return `MATCH p = ${selector}((a)${hopText(hop)}(b)) WHERE ${ends} AND ${condition}
    RETURN [n IN nodes(p) | id(n)], [e IN relationships(p) | id(e)]`;
}

async function expectRows(db, query, expected, dialect = "cypher") {
  expect([query, bag((await db.query(query, { dialect })).rows)]).toEqual([query, bag(expected)]);
  return expected;
}

test("a variable-length pattern gives each trail once", () =>
  forAllSearches([0, 1, 2, 3], (db, graph, search) =>
    expectRows(db, pathQuery("", search), fittingTrails(graph, search).map(pathRow)),
  ));

test("without a variable it still gives a row for each trail, which DISTINCT makes one for each pair", () =>
  forAllSearches([0, 1, 2, 3], async (db, graph, { hop, ends }) => {
    const pairs = fittingTrails(graph, { hop, ends, condition: "true" }).map(endsOf);
    const match = `MATCH (a)${hopText(hop)}(b) WHERE ${ends}`;
    await expectRows(db, `${match} RETURN a.k, b.k`, pairs);
    return expectRows(
      db,
      `${match} RETURN DISTINCT a.k, b.k`,
      [...new Set(bag(pairs))].map((pair) => JSON.parse(pair)),
    );
  }));

test("two variable-length edges of one pattern share no edge", () =>
  forAllSearches([0, 1, 2], (db, graph, { hop, ends }) => {
    const rest = { direction: "either", labels: ["r", "s"], least: 1, most: 2 };
    const seconds = trails(graph, rest);
    const expected = fittingTrails(graph, { hop, ends, condition: "true" }).flatMap((first) =>
      seconds
        .filter(({ nodes, edges }) => nodes[0] === first.nodes.at(-1) && !edges.some((e) => first.edges.includes(e)))
        .map((second) => [pathRow(first)[1], ...endsOf(second)]),
    );
    const match = `MATCH (a)${hopText(hop, "first")}(b)${hopText(rest)}(c) WHERE ${ends}`;
    return expectRows(db, `${match} RETURN [e IN first | id(e)], b.k, c.k`, expected);
  }));

test("in MiniGQL, without a variable, it gives one row for each pair of ends that a walk joins", () =>
  forAllSearches([0, 1, 2, 3], (db, graph, { hop, ends }) => {
    const expected = joinedPairs(graph, hop).filter((pair) => END_CONDITIONS[ends](...pair));
    return expectRows(db, `match (a: N) ${hopText(hop)} (b: N) where ${ends} return a.k, b.k`, expected, "minigql");
  }));

test("allShortestPaths gives, for each pair of ends, the shortest of the trails that satisfy the condition", () =>
  forAllSearches([0, 1, 1], (db, graph, search) =>
    expectRows(db, pathQuery("allShortestPaths", search), shortestOf(fittingTrails(graph, search)).map(pathRow)),
  ));

test("shortestPath gives one of those for each pair", () =>
  forAllSearches([0, 1, 1], async (db, graph, search) => {
    const shortest = shortestOf(fittingTrails(graph, search));
    const query = pathQuery("shortestPath", search);
    const rows = await cypherRows(db, query);
    const pairs = [...new Set(bag(shortest.map(endsOf)))];
    expect([query, bag(rows.map(([nodes]) => endsOf({ nodes })))]).toEqual([query, pairs]);
    expect([query, bag(shortest.map(pathRow))]).toEqual([query, expect.arrayContaining(bag(rows))]);
    return pairs;
  }));
