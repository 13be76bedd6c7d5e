import { describe, expect, test } from "@jest/globals";
import { bag, openWith, settled } from "../support/queries.js";
import { forAll, share } from "../support/random.js";
import { scriptOf } from "./cases.js";
import { matchesOf, onePerPair, TooManyMatches } from "./matches.js";
import { bestOf, endsOf, shortestOf } from "./oracle.js";
import { patternText, randomPattern, smallGraph } from "./patterns.js";

const SELECTORS = {
  "": (matches) => matches,
  "any shortest": shortestOf,
  "all shortest": shortestOf,
  cheapest: (matches) => bestOf(matches, ({ cost }) => cost),
};
const DEFAULT_MODES = { minigql: "walk", cypher: "trail" };

/** The ways to bind the ends, so that a search starts from one, the other, both or neither. */
const ENDS = [
  { fits: () => true },
  { texts: ["(a: N {k: 0})", "(b: N)"], fits: (a) => a === 0 },
  { texts: ["(a: N)", "(b: N {k: 1})"], fits: (_, b) => b === 1 },
  { texts: ["(a: N {k: 0})", "(b: N {k: 1})"], fits: (a, b) => a === 0 && b === 1 },
  { before: "match (a: N) where a.k > 0", texts: ["(a)", "(b: N)"], fits: (a) => a > 0 },
  { before: "match (b: N) where b.k < 2", texts: ["(a: N)", "(b)"], fits: (_, b) => b < 2 },
  { before: "match (a: N), (b: N) where a.k <= b.k", texts: ["(a)", "(b)"], fits: (a, b) => a <= b },
  { texts: ["(a: N)", "(a)"], after: "match (b: N) where a = b", fits: (a, b) => a === b },
  { after: "where b.k = 0", fits: (_, b) => b === 0 },
];

/** `check` gets the matches that `choose` leaves, and a function that runs the pattern between a prefix and a `return`. */
async function forAllPatterns({ dialect, mode, thin, ...shape }, check) {
  const randomSearch = (dice) => ({ pattern: randomPattern(dice, shape), ends: dice.pick(ENDS) });
  const randomCase = (dice) => ({ graph: smallGraph(dice), searches: dice.list(4, 4, () => randomSearch(dice)) });
  const hadMatches = [];
  await forAll(5, randomCase, async ({ graph, searches }) => {
    const db = await openWith(scriptOf(graph));
    for (const { pattern, ends } of searches) {
      const run = async (prefix, columns) => {
        const { before = "", after = "", texts } = ends;
        const query = `${before} match ${prefix} ${patternText(pattern, texts)} ${after} return ${columns.join(", ")}`;
        const { error, rows } = await settled(db.query(query, { dialect }));
        const program = `${scriptOf(graph)}\n${query}`;
        expect([program, error]).toEqual([program, undefined]);
        return { program, rows };
      };
      try {
        const matches = matchesOf(graph, pattern, mode, thin).filter((match) => ends.fits(...endsOf(match)));
        await check(matches, run, pattern);
        hadMatches.push(matches.length > 0);
      } catch (error) {
        if (!(error instanceof TooManyMatches)) throw error;
        hadMatches.push(false);
      }
    }
  });
  expect(share(hadMatches)).toBeGreaterThan(mode === "acyclic" ? 0.1 : 0.3);
}

/** The variables that stand inside a quantified part. */
function listVariables({ nodes = [], parts = [], name, repeat }, isInside = false) {
  const isList = isInside || Boolean(repeat);
  return [...(isList && name ? [name] : []), ...[...nodes, ...parts].flatMap((inner) => listVariables(inner, isList))];
}

/** Each column's expression, with its value for a match. */
function columnsOf(pattern, selector, hasPath) {
  const lists = listVariables(pattern);
  const variableColumn = (name) => {
    const ids = ({ bound }) => bound.filter(([other]) => other === name).map(([, { id }]) => id);
    return lists.includes(name) ? [`[x in ${name} | id(x)]`, ids] : [`id(${name})`, (match) => ids(match)[0]];
  };
  const ofPath = [
    ["[x in nodes(p) | id(x)]", ({ nodes }) => nodes],
    ["[x in relationships(p) | id(x)]", ({ edges }) => edges.map(({ id }) => id)],
    ...(selector === "cheapest" ? [["cost(p)", ({ cost }) => cost]] : []),
  ];
  return [["[a.k, b.k]", endsOf], ...(hasPath ? ofPath : []), ...pattern.variables.map(variableColumn)];
}

describe.each(["minigql", "cypher"])("in %s", (dialect) => {
  const searches = Object.keys(SELECTORS).flatMap((selector) =>
    ["", "walk", "trail", "acyclic"].map((written) => [`${selector} ${written}`.trim() || "match", selector, written]),
  );

  test.each(searches)("`%s` gives the paths that brute force gives", (_, selector, written) => {
    const mode = written || DEFAULT_MODES[dialect];
    const choose = SELECTORS[selector];
    const options = {
      dialect,
      mode,
      thin: mode === "walk" ? choose : undefined,
      isNamed: true,
      isBounded: mode === "walk" && selector === "",
      hasCosts: selector === "cheapest",
      mostParts: 3,
    };
    return forAllPatterns(options, async (matches, run, pattern) => {
      const columns = columnsOf(pattern, selector, true);
      const chosen = choose(matches);
      const expected = bag(chosen.map((match) => columns.map(([, value]) => value(match))));
      const { program, rows } = await run(
        `p = ${selector} ${written}`,
        columns.map(([text]) => text),
      );
      if (selector === "" || selector === "all shortest") {
        expect([program, bag(rows)]).toEqual([program, expected]);
        return;
      }
      expect([program, bag(rows.map(([ends]) => ends))]).toEqual([program, bag(onePerPair(chosen).map(endsOf))]);
      expect([program, bag(rows).filter((row) => !expected.includes(row))]).toEqual([program, []]);
    });
  });
});

describe("without variables", () => {
  async function expectEnds(matches, run, prefix) {
    const { program, rows } = await run(prefix, ["a.k", "b.k"]);
    expect([program, bag(rows)]).toEqual([program, bag(matches.map(endsOf))]);
  }

  test.each(["", "walk", "trail", "acyclic"])("MiniGQL's `match %s` gives one row for each pair of ends", (written) => {
    const mode = written || "walk";
    // Under `walk` each part is a test of its own, and the nodes between the parts make rows.
    const options = {
      dialect: "minigql",
      mode,
      ...(mode === "walk" ? { thin: onePerPair, mostParts: 1 } : { mostParts: 3 }),
    };
    return forAllPatterns(options, (matches, run) => expectEnds(onePerPair(matches), run, written));
  });

  test.each(["", "walk", "trail", "acyclic"])("Cypher's `match %s` gives a row for each path", (written) => {
    const options = { dialect: "cypher", mode: written || "trail", isBounded: written === "walk", mostParts: 3 };
    return forAllPatterns(options, (matches, run) => expectEnds(matches, run, written));
  });
});
