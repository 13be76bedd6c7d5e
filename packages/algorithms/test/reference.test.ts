import { expect, test } from "@jest/globals";
import louvain from "graphology-communities-louvain";
import { connectedComponents, stronglyConnectedComponents } from "graphology-components";
import { hasCycle } from "graphology-dag";
import referenceBetweenness from "graphology-metrics/centrality/betweenness";
import referencePageRank from "graphology-metrics/centrality/pagerank";
import modularity from "graphology-metrics/graph/modularity";
import * as exported from "../src/index.js";
import { byNode, followed, forAllSamples, reference, withoutLoops } from "./support/samples.js";

const { finish, ...algorithms } = exported;
const run = (name, graph, options) => finish(algorithms[name](graph, options));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const tabulate = (nodes, numberOf) => Object.fromEntries(nodes.map((node) => [node, numberOf(node)]));
const closeTo = (nodes, scores) => tabulate(nodes, (node) => expect.closeTo(scores[node], 8));

function numbered(groups) {
  const sorted = groups.toSorted((left, right) => Math.min(...left) - Math.min(...right));
  return Object.fromEntries(sorted.flatMap((group, number) => group.map((node) => [node, number])));
}

test.each([0, 0.5, 0.85])("PageRank with a damping of %d is graphology's", (damping) => {
  forAllSamples(({ graph, options, nodes, edges }) => {
    const other = reference("directed", nodes, followed(edges, options.direction));
    const scores = nodes.length && referencePageRank(other, { alpha: damping, tolerance: 1e-13, maxIterations: 999 });
    expect(byNode(run("pageRank", graph, { ...options, damping }))).toEqual(closeTo(nodes, scores));
  });
});

test("betweenness is graphology's", () => {
  forAllSamples(({ graph, options, nodes, edges }) => {
    const isUndirected = options.direction === "both" || edges.every((edge) => edge.undirected);
    const arcs = withoutLoops(followed(edges, options.direction));
    const other = reference(isUndirected ? "undirected" : "directed", nodes, arcs, Math.min);
    const scores = nodes.length && referenceBetweenness(other, { normalized: false });
    expect(byNode(run("betweenness", graph, options))).toEqual(closeTo(nodes, scores));
  });
});

test("degrees are graphology's", () => {
  forAllSamples(({ graph, options, nodes, edges }) => {
    const other = reference("directed", nodes, followed(edges, options.direction));
    const strengthOf = (node) => sum(other.mapOutEdges(node, (_, { weight }) => weight));
    const degrees = run("degree", graph, options);
    expect(byNode(degrees)).toEqual(tabulate(nodes, (node) => other.outDegree(node)));
    expect([...degrees.strengths]).toEqual(nodes.map(strengthOf));
  });
});

test("weak components are graphology's, numbered by their first nodes", () => {
  forAllSamples(({ graph, options, nodes, edges }) => {
    const groups = connectedComponents(reference("directed", nodes, edges));
    expect(byNode(run("weakComponents", graph, options))).toEqual(numbered(groups));
  });
});

test("strong components are graphology's, numbered by their first nodes", () => {
  forAllSamples(({ graph, options, nodes, edges }) => {
    const groups = stronglyConnectedComponents(reference("directed", nodes, followed(edges, "outgoing")));
    expect(byNode(run("strongComponents", graph, options))).toEqual(numbered(groups));
  });
});

test("the triangles at a node are the pairs of its neighbours that are neighbours", () => {
  forAllSamples(({ graph, options, nodes, edges }) => {
    const other = reference("undirected", nodes, withoutLoops(edges), Math.min);
    const trianglesAt = (node) => {
      const around = other.neighbors(node);
      return sum(around.map((first) => around.filter((second) => other.areNeighbors(first, second)).length)) / 2;
    };
    expect(byNode(run("triangleCount", graph, options))).toEqual(tabulate(nodes, trianglesAt));
  });
});

test("a topological order has each source before its target", () => {
  const rank = (node) => (node * 7) % 31;
  const acyclic = (edges) => edges.filter(({ from, to, undirected }) => !undirected && rank(from) < rank(to));
  forAllSamples(({ graph, options, nodes, edges }) => {
    const order = run("topologicalOrder", graph, options);
    expect([...order.toSorted()]).toEqual(nodes);
    expect(edges.filter(({ from, to }) => order.indexOf(from) >= order.indexOf(to))).toEqual([]);
  }, acyclic);
});

test("there is no topological order just when graphology finds a cycle, and the nodes named lie on one", () => {
  const outcomes = new Set();
  const directed = (edges) => edges.filter(({ undirected }) => !undirected);
  forAllSamples(({ graph, options, nodes, edges }) => {
    const other = reference("directed", nodes, edges);
    let named = [];
    try {
      run("topologicalOrder", graph, options);
    } catch ({ message }) {
      named = Array.from(message.split("more")[0].matchAll(/node (\d+)/g), ([, id]) => id);
    }
    outcomes.add(hasCycle(other));
    expect(named.length > 1).toBe(hasCycle(other));
    expect(named.slice(1).filter((node, at) => !other.hasDirectedEdge(named[at], node))).toEqual([]);
  }, directed);
  expect(outcomes.size).toBe(2);
});

// Loops are left out, as graphology weighs them once where the degree counts them twice.
test.each([1, 2])("communities at resolution %d have about the modularity of graphology's", (resolution) => {
  const shortfalls = [];
  forAllSamples(({ graph, options, nodes, edges }) => {
    const found = run("communities", graph, { ...options, resolution });
    const numbers = [...new Set(found.values)];
    expect([...found.nodes]).toEqual(nodes);
    expect(numbers).toEqual([...numbers.keys()]);
    if (edges.length === 0) return;
    const other = reference("undirected", nodes, edges, (left, right) => left + right);
    const score = (communityOf) => modularity(other, { resolution, getNodeCommunity: (node) => communityOf[node] });
    shortfalls.push(score(louvain(other, { resolution, randomWalk: false })) - score(byNode(found)));
  }, withoutLoops);
  expect(Math.max(...shortfalls)).toBeLessThan(0.08);
  expect(sum(shortfalls) / shortfalls.length).toBeLessThan(0.002);
});
