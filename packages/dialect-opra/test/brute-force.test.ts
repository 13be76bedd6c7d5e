import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { graphOf, run } from "./harness.js";

// Each part of a query is its text, and its meaning for the walks p and q, which are lists of steps.
const sum = (walk, name) => walk.reduce((total, step) => total + (step[name] ?? 0), 0);
const weights = (walk) => walk.flatMap(({ w }) => w ?? []);
const colours = (walk) => walk.map(({ c }) => c).join("");
const orNull = (walk, fold) => (weights(walk).length > 0 ? fold(...weights(walk)) : null);

const GROWING = [
  ["SUM(1)", (p) => p.length],
  ["SUM(t(p, 'p))", (p) => sum(p, "t")],
  ["MAX(w(p, 'p))", (p) => orNull(p, Math.max)],
  ["MIN(w(p, 'p))", (p) => orNull(p, Math.min)],
  ["SUM(t(p, 'p) * 0.5) + SUM(1)", (p) => sum(p, "t") / 2 + p.length],
];
const SIGNED = [
  ["SUM(w(p, 'p))", (p) => sum(p, "w")],
  ["2 * SUM(t(p, 'p)) - SUM(1)", (p) => 2 * sum(p, "t") - p.length],
];
const AWKWARD = [
  ["SUM(w(p, 'p)) / 2", (p) => Math.trunc(sum(p, "w") / 2) + 0],
  ["(IF SUM(1) > 2 THEN SUM(w(p, 'p)) ELSE MAX(w(p, 'p)))", (p) => (p.length > 2 ? sum(p, "w") : orNull(p, Math.max))],
];
const PAIRED = [
  ["SUM(t(p, 'p)) + SUM(t(q, 'q))", (p, q) => sum(p, "t") + sum(q, "t")],
  ["SUM(t(q, 'q))", (_, q) => sum(q, "t")],
  ["SUM(1)", (p, q) => Math.max(p.length, q.length)],
];
const PATTERNS = [
  [".*", () => true],
  ["...*", (p, q) => Math.max(p.length, q?.length ?? 0) >= 2],
  ['(c(p) = "r").*', (p) => /^r/.test(colours(p))],
  ['((c(p) = "r")(c(p) = "g") | (c(p) = "g"))*', (p) => /^(rg|g)*$/.test(colours(p))],
  ['.*(c(p) = "g").', (p) => /g.$/.test(colours(p))],
  ["(w(p, 'p) >= 0)*.", (p) => p.slice(0, -1).every(({ w }) => w >= 0)],
];
const LOCK_STEP = [
  ["(c(p) = c(q))*", (p, q) => colours(p) === colours(q)],
  ["(c(p) IS c(q))*(c(p) IS NULL)", (p, q) => colours(p) === colours(q.slice(0, -1))],
];
const OPERATORS = {
  "<": (d) => d < 0,
  "<=": (d) => d <= 0,
  ">": (d) => d > 0,
  ">=": (d) => d >= 0,
  "=": (d) => d === 0,
  "<>": (d) => d !== 0,
};

const oneOf = (items) => fc.constantFrom(...items);
const comparison = (terms, operators = Object.keys(OPERATORS)) =>
  fc
    .tuple(oneOf(terms), oneOf(operators), fc.integer({ min: -3, max: 7 }))
    .map(([[text, value], operator, limit]) => [
      `${text} ${operator} ${limit}`,
      (...walks) => value(...walks) !== null && OPERATORS[operator](value(...walks) - limit),
    ]);
const condition = (terms) =>
  fc.oneof(
    comparison(terms),
    fc
      .tuple(comparison(terms), comparison(terms))
      .map(([a, b]) => [`${a[0]} OR ${b[0]}`, (...walks) => a[1](...walks) || b[1](...walks)]),
  );
const objective = (terms, signs) => fc.option(fc.tuple(oneOf(signs), oneOf(terms)), { freq: 2 });

const node = fc.nat(2);
const graphs = fc.record({
  colours: fc.array(oneOf(["r", "g"]), { minLength: 3, maxLength: 3 }),
  edges: fc.array(
    fc.record({
      _from: node,
      _to: node,
      t: fc.nat(3),
      w: fc.option(fc.integer({ min: -2, max: 3 }), { nil: undefined }),
    }),
    { minLength: 2, maxLength: 5 },
  ),
});

function walksIn({ colours, edges }, most) {
  const stop = (id) => ({ id, c: colours[id] });
  const walks = [0, 1, 2].map((id) => [stop(id)]);
  for (const walk of walks) {
    for (const edge of walk.length < most ? edges : [])
      if (edge._from === walk.at(-1).id)
        walks.push([...walk.slice(0, -1), { ...walk.at(-1), ...edge }, stop(edge._to)]);
  }
  return walks;
}

function stepsOf({ nodes, edges, repeats = [] }, graph) {
  const steps = nodes.map(({ id }, at) => ({ id, c: graph.colours[id], ...graph.edges[edges[at]?.id] }));
  for (const [at, step] of steps.slice(0, -1).entries())
    expect([step._from, step._to]).toEqual([step.id, steps[at + 1].id]);
  return steps.flatMap((step, at) => {
    const cycle = repeats.find(({ start }) => start === at);
    return [...Array.from({ length: Number(cycle?.times ?? 1) - 1 }, () => steps.slice(at, cycle.end)).flat(), step];
  });
}

async function agrees({ graph, where, having, goal, ends, returned }) {
  const links = ends.map(([from, to], at) => `${"pq"[at]}: ${from} -> ${to}`);
  const items = having.map(([text]) => text);
  const textOf = (paths, conditions, last = "") =>
    `MATCH NODES ${returned} ${paths ? `PATHS ${ends.map((_, at) => "pq"[at])}` : ""} SUCH THAT ${links} WHERE ${where[0]} HAVING ${["true", ...conditions]} ${last}`;
  const [sign, [costText, costOf]] = goal ?? [1, ["", () => null]];
  const nodes = graph.colours.map((c, _id) => ({ _id, c }));
  const loaded = await graphOf(JSON.stringify({ nodes, directed_edges: graph.edges }));

  /** The row of some walks, if they are a solution. */
  const rowOf = (walks) => {
    const named = ends.flatMap(([from, to], at) => [
      [from, walks[at][0].id],
      [to, walks[at].at(-1).id],
    ]);
    const binding = Object.fromEntries(named);
    const fits =
      named.every(([name, id]) => binding[name] === id) && [where, ...having].every(([, holds]) => holds(...walks));
    return fits ? returned.map((name) => binding[name]).join() : undefined;
  };
  const rank = (walks) => [
    costOf(...walks) === null ? 1e9 : sign * costOf(...walks),
    Math.max(...walks.map(({ length }) => length)),
  ];
  const witnessed = ({ rows }) =>
    new Map(
      rows.map((row) => {
        const walks = ends.map((_, at) => stepsOf(row[returned.length + at], graph));
        expect(rowOf(walks)).toBe(returned.map((_, at) => row[at].id).join());
        return [rowOf(walks), { walks, cost: row[returned.length + ends.length] ?? null }];
      }),
    );

  const result = await run(
    textOf(true, items, goal ? `${sign > 0 ? "MINIMIZE" : "MAXIMIZE"} ${costText}` : ""),
    loaded,
  ).catch((error) => {
    if (error.diagnostics?.[0].code !== "UnboundedObjective") throw error;
  });
  if (!result) {
    const [far] = witnessed(await run(textOf(true, [...items, `${sign} * (${costText}) < -60`]), loaded)).values();
    return expect(rank(far.walks)[0]).toBeLessThan(-60);
  }
  const found = witnessed(result);
  for (const { walks, cost } of found.values()) expect(cost === null ? null : Number(cost)).toBe(costOf(...walks));
  const bare = await run(textOf(false, items), loaded);
  expect(bare.rows.map((row) => row.map(({ id }) => id).join())).toEqual([...found.keys()]);

  const all = walksIn(graph, ends.length === 1 ? 6 : 3);
  const betters = (ends.length === 1 ? all.map((p) => [p]) : all.flatMap((p) => all.map((q) => [p, q]))).filter(
    (walks) => {
      const row = rowOf(walks);
      if (row === undefined || !found.has(row)) return row !== undefined;
      const [own, best] = [rank(walks), rank(found.get(row).walks)];
      return (own[0] - best[0] || own[1] - best[1]) < 0;
    },
  );
  expect(betters.slice(0, 1)).toEqual([]);
}

const ONE_PATH = {
  graph: graphs,
  where: oneOf(PATTERNS),
  ends: oneOf([[["x", "y"]]]),
  returned: oneOf([["x", "y"], ["x"], ["y"]]),
};
const check = (numRuns, parts) => fc.assert(fc.asyncProperty(fc.record(parts), agrees), { seed: 8, numRuns });

test("totals that only grow", () =>
  check(130, { ...ONE_PATH, having: fc.array(condition(GROWING), { maxLength: 3 }), goal: objective(GROWING, [1]) }));

test("one inequality with negative weights", () =>
  check(70, {
    ...ONE_PATH,
    having: fc.tuple(comparison(SIGNED, ["<", "<=", ">", ">=", "<>"])),
    goal: fc.constant(null),
  }));

test("objectives with negative weights", () =>
  check(60, { ...ONE_PATH, having: fc.constant([]), goal: objective(SIGNED, [1, -1]) }));

test("two paths, joined or in lock step", () =>
  check(70, {
    graph: graphs,
    where: oneOf([...PATTERNS, ...LOCK_STEP]),
    having: fc.array(condition(PAIRED), { maxLength: 2 }),
    goal: objective(PAIRED, [1]),
    ends: oneOf([
      ["y", "z"],
      ["y", "x"],
      ["x", "y"],
      ["z", "z"],
    ]).map((q) => [["x", "y"], q]),
    returned: oneOf([["x", "y"], ["x"], ["y"]]),
  }));

test("any arithmetic, which may need the solver", () => {
  const terms = [...GROWING, ...SIGNED, ...AWKWARD];
  return check(12, {
    ...ONE_PATH,
    having: fc.array(condition(terms), { minLength: 1, maxLength: 2 }),
    goal: objective(terms, [1, -1]),
  });
});
