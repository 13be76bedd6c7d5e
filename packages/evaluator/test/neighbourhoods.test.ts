import { expect, test } from "@jest/globals";
import { Graph } from "@minigql/graph";
import fc from "fast-check";
import { EdgeReader } from "../src/neighbours/edge-reader.js";
import { Probe } from "../src/neighbours/probe.js";
import { drawn, runs } from "./columns.js";
import { checked, graphOf, run } from "./stages.js";

/** More than a table of moves works out at once. */
const NODES = Array.from({ length: 300 }, (_, id) => id);

/** Node 0 is a hub. */
function network(seed) {
  const graph = new Graph();
  const { nodes, edges } = graph;
  for (const id of NODES) nodes.set(nodes.add(nodes.codeFor(["N"])), "k", BigInt(id));
  const numbers = drawn([...NODES, ...Array(30).fill(0)], 2700, seed);
  const list = Array.from({ length: 900 }, (_, at) => ({
    source: numbers[3 * at],
    target: numbers[3 * at + 1],
    w: numbers[3 * at + 2] % 6,
  }));
  for (const { source, target, w } of list) edges.set(edges.add(edges.codeFor("R"), source, target), "w", BigInt(w));
  return { graph, list };
}

/** By Bellman and Ford's method. */
function distances(origin, list, costOf) {
  const found = new Map([[origin, 0]]);
  for (let changed = true; changed; ) {
    changed = false;
    for (const edge of list) {
      const cost = found.get(edge.source) + costOf(edge);
      if (!(cost < (found.get(edge.target) ?? Infinity))) continue;
      found.set(edge.target, cost);
      changed = true;
    }
  }
  return found;
}

const isHeavy = ({ w }) => w > 1;

test.each([
  ["any shortest (a)-[e:R WHERE e.w > 1]->*(b:N)", "length(p)", isHeavy, () => 1],
  ["any shortest (a)((x)-[:R]->(y) WHERE y.k % 5 > 0)*(b:N)", "length(p)", ({ target }) => target % 5 > 0, () => 1],
  ["any shortest (a)-[e:R WHERE e.w > a.k]->*(b:N)", "length(p)", ({ w }, origin) => w > origin, () => 1],
  ["any shortest (a)-[e:R WHERE any(w IN [2, 3, 4, 5] WHERE w = e.w)]->*(b:N)", "length(p)", isHeavy, () => 1],
  ["cheapest (a)-[e:R COST e.w]->*(b:N)", "cost(p)", () => true, ({ w }) => w],
  ["cheapest (a)-[e:R WHERE e.w > 1 COST e.w / 2.0]->*(b:N)", "cost(p)", isHeavy, ({ w }) => w / 2],
])(
  "%s finds the right distances, before and after its moves are tabulated",
  async (pattern, measure, allows, costOf) => {
    const agree = fc.asyncProperty(fc.nat(), fc.constantFrom("", "MATCH (b:N) WHERE b.k < 30"), async (seed, far) => {
      const { graph, list } = network(seed);
      const text = `MATCH (a:N) WHERE a.k < 3 ${far} WITH * SKIP 0 MATCH p = ${pattern} RETURN a.k, b.k, ${measure}`;
      const { rows } = await run(checked(text, graph, { dialect: "cypher" })[0], graph);
      const expected = [0, 1, 2].flatMap((origin) =>
        [
          ...distances(
            origin,
            list.filter((edge) => allows(edge, origin)),
            costOf,
          ),
        ]
          .filter(([end]) => !far || end < 30)
          .map((entry) => String([origin, ...entry])),
      );
      expect(rows.map(String).sort()).toEqual(expected.sort());
    });
    await fc.assert(agree, runs(4));
  },
);

/** A chain from node 0, and an edge that it never leads to. */
async function alongChain(strayWeight, selector, inside, measure) {
  const script = `UNWIND range(0, 9) AS k CREATE (:N {k: k});
    MATCH (a:N), (b:N {k: a.k + 1}) CREATE (a)-[:R {w: 1}]->(b);
    CREATE (:N)-[:R {w: ${strayWeight}}]->(:N)`;
  const graph = await graphOf(script, "cypher");
  const text = `MATCH p = ${selector} (:N {k: 0})-[e:R ${inside}]->+(b) RETURN max(${measure})`;
  const { rows } = await run(checked(text, graph, { dialect: "cypher" })[0], graph);
  return rows[0][0];
}

test("an edge that a search never meets cannot make it fail", async () => {
  expect(await alongChain("0", "any shortest", "WHERE 1 / e.w > 0", "length(p)")).toBe(9n);
  expect(await alongChain("-1", "cheapest", "COST e.w", "cost(p)")).toBe(9n);
});

test("an edge that a search never meets cannot make its costs floats", async () => {
  expect(await alongChain("0.5", "cheapest", "COST e.w", "cost(p)")).toBe(9n);
});

test("a probe finds the first edge to a node, with marks and without, and leaves no mark behind", () => {
  const visits = fc.array(fc.tuple(fc.integer({ min: -1, max: 4 }), fc.constantFrom(0, 1, 3, 100)));
  const agree = fc.property(fc.nat(), fc.constantFrom("right", "left", "either"), visits, (seed, direction, visits) => {
    const { graph } = network(seed);
    for (const order of [visits, visits.toReversed()]) {
      const probe = new Probe(graph, new EdgeReader(graph, { direction }, "start"));
      for (const [node, searches] of order) {
        probe.pointAt(node);
        probe.expect(searches);
        const { nodes, start, end } = probe.edges;
        const expected = NODES.map((far) => nodes.subarray(0, end).indexOf(far, start));
        expect(NODES.map((far) => probe.find(far)).join()).toBe(expected.join());
      }
      probe.close();
    }
  });
  fc.assert(agree, runs(15));
});
