import { expect, test } from "@jest/globals";
import { Graph } from "@minigql/graph";
import { type ReadOptions, readGraph } from "../src/index.js";
import { failure, source } from "./support.js";

async function edgesOf(name: string, text: string, bare: ReadOptions["bare"]) {
  const graph = new Graph();
  await readGraph(graph, [source(name, text, 7)], { bare });
  const { nodes, edges } = graph;
  return [...edges.ids()].map((id) =>
    [nodes.keyOf(edges.sourceOf(id)), edges.labelOf(id), nodes.keyOf(edges.targetOf(id))].join("|"),
  );
}

test("lines are read in the order of columns that is asked for", async () => {
  const text = "\ufeff# note\r\nsource target label\r\n\r\na \t b 1\r\nNew York , 07,\r\nfrom to label";
  expect(await edgesOf("g", text, "from to label")).toEqual(["a|1|b", "New York||07", "from|label|to"]);
  expect(await edgesOf("g", text, "from label to")).toEqual(["a|b|1", "New York|07|", "from|to|label"]);
  expect(await edgesOf("g.csv", "", "from to label")).toEqual([]);
});

test("a richer format needs both its extension and its content", async () => {
  expect(await edgesOf("g.nt", "<urn:a> <urn:p> <urn:b>.", "from to label")).toEqual(["urn:a|p|urn:b"]);
  expect(await edgesOf("g.json", "a b c", "from to label")).toEqual(["a|c|b"]);
  expect(await edgesOf("g.dat", "<urn:a> <urn:p> <urn:b>.", "from to label")).toEqual(["<urn:a>|<urn:b>.|<urn:p>"]);
});

test("each arrow of a digraph is an edge with the label written on it", async () => {
  const text = 'strict digraph g { edge [label=x] a -> b; a -> b -> c [label=1, dir=none] a -> b [label="\\n\\""] }';
  expect(await edgesOf("g.dot", text, "digraph")).toEqual(["a||b", "a|1|b", "b|1|c", 'a|\\n"|b']);
});

test.each([
  ["\ngraph { a }", "an undirected `graph`"],
  ["digraph {\na -- b }", "an undirected edge"],
  ["digraph {\na -> { b } }", "a subgraph"],
  ["digraph {\nsubgraph s { b } }", "a subgraph"],
  ["digraph {\na:n -> b }", "a port"],
  ["digraph {\na, b -> c }", "a list of nodes"],
  ["digraph {\na [label=<x>] }", "an HTML string"],
  ['digraph {\n"a" + "b" }', "a string in parts"],
  ["digraph {\n# note\n}", "a `#` comment"],
  ["digraph {}\ndigraph {}", "a second graph"],
])("%j is refused", async (text, form) => {
  expect(await failure(edgesOf("g.dot", text, "digraph"))).toMatchObject({
    line: 2,
    message: `${form} cannot be read here`,
  });
});
