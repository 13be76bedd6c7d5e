import { expect, test } from "@jest/globals";
import * as exported from "../src/index.js";
import { chain, graphOf } from "./support/graphs.js";

const { finish, ...algorithms } = exported;
const { betweenness, communities, degree, pageRank, strongComponents, topologicalOrder, triangleCount } = algorithms;

const LONG = 50_000;

test.each(Object.keys(algorithms))("%s yields again and again on a large graph", (name) => {
  const work = algorithms[name](graphOf(LONG, chain(LONG)));
  // Reading the graph yields too, and that is all that `degree` does.
  const turns = name === "degree" ? 8 : 14;
  for (let turn = 0; turn < turns; turn++) expect(work.next().done).toBe(false);
});

test("a long ring needs no deep stack, and its error stays short", () => {
  const ring = graphOf(LONG, [...chain(LONG), [LONG - 1, 0]]);
  expect(new Set(finish(strongComponents(ring)).values)).toEqual(new Set([0]));
  expect(() => finish(topologicalOrder(ring))).toThrow(/node 7 -> 49992 more -> node 0$/);
});

test("the hub of a wheel is in a triangle with each edge of the rim", () => {
  const rim = chain(LONG);
  const spokes = Array.from({ length: LONG }, (_, node) => [LONG, node]);
  expect(finish(triangleCount(graphOf(LONG + 1, [...rim, ...spokes]))).values[LONG]).toBe(rim.length);
});

test("more shortest paths than a float can count are an error", () => {
  const diamond = (top) =>
    [1, 2].flatMap((side) => [
      [top, top + side],
      [top + side, top + 3],
    ]);
  const links = Array.from({ length: 1030 }, (_, at) => diamond(3 * at)).flat();
  expect(() => finish(betweenness(graphOf(3091, links)))).toThrow("more shortest paths");
});

test("PageRank ends even where it does not settle", () => {
  const graph = graphOf(3, [...chain(3), [2, 1]]);
  expect(finish(pageRank(graph, { damping: 0.99 })).values[0]).toBeCloseTo(0.01 / 3, 10);
  expect(() => finish(pageRank(graph, { damping: 0.999999 }))).toThrow("did not settle");
});

test.each([
  [pageRank, { label: "a" }, "no node has the label `a`"],
  [pageRank, { relation: "s" }, "no edge has the relation `s`"],
  [pageRank, { weight: "km" }, "the weight `km` is not set on the `r` edge from node 0 to node 1"],
  [pageRank, { damping: 1 }, "the damping must be at least 0 and less than 1, but is 1.0"],
  [pageRank, { damping: Number.NaN }, "the damping must be"],
  [degree, { direction: "out" }, 'must be "outgoing", "incoming" or "both", but is "out"'],
  [communities, { resolution: 0 }, "the resolution must be"],
])("%p refuses %j", (algorithm, options, message) => {
  expect(() => finish(algorithm(graphOf(2, chain(2)), options))).toThrow(message);
});

test.each([
  ["7", 'is "7" on'],
  [true, "is true on"],
  [-1n, "is -1 on"],
  [Number.NaN, "is NaN on"],
  [Number.POSITIVE_INFINITY, "is Infinity on"],
  [Number.MAX_VALUE, "add up to more than a float can hold"],
])("a weight of %p is an error", (weight, message) => {
  expect(() => finish(degree(graphOf(2, [[0, 1, weight]]), { weight: "w" }))).toThrow(message);
});

test("an edge outside the selection needs no weight, and an int beyond 2^53 is one", () => {
  const graph = graphOf(3, [
    [0, 1, 2n ** 60n],
    [1, 2],
  ]);
  graph.relabel(2, ["B"]);
  expect([...finish(degree(graph, { label: "A", weight: "w" })).strengths]).toEqual([2 ** 60, 2 ** 60]);
});

test("the label `Node` selects the nodes without a label too", () => {
  const graph = graphOf(3, chain(3));
  graph.relabel(1, []);
  graph.relabel(2, ["Node"]);
  expect([...finish(degree(graph, { label: "Node" })).nodes]).toEqual([1, 2]);
});
