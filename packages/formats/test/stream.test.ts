import { expect, test } from "@jest/globals";
import { streamGraph } from "../src/internal.js";

function source(name, text) {
  return {
    name,
    async *open() {
      yield new TextEncoder().encode(text);
    },
  };
}

/** Streams the files to a sink that only listens. */
async function streamed(...sources) {
  const heard = { nodes: [], edges: [], ends: [] };
  const sink = {
    hasLabel: () => false,
    addNodes: async (_, rows) => heard.nodes.push(...rows),
    addEdges: async (_, rows) => heard.edges.push(...rows),
    joinEdges: async (ends, implies) => void heard.ends.push([...ends, implies]),
    findNamesakes: async () => undefined,
    impliedNodes: () => [],
    addImpliedNodes: async () => undefined,
  };
  return { warnings: await streamGraph(sink, sources), ...heard };
}

test("nodes come before edges, with their labels, names and typed values", async () => {
  const files = [source("Person_knows_Person.csv", "source,target,w\n1,1,0.5"), source("Person.csv", "id,age\n1,")];
  const end = { space: "Person", label: "Person" };
  expect(await streamed(...files)).toEqual({
    warnings: [],
    nodes: [{ line: 2, labels: ["Person"], name: "1", key: "1", values: [1n] }],
    edges: [{ line: 2, label: "knows", source: "1", target: "1", isUndirected: false, values: [0.5] }],
    ends: [[end, end, false]],
  });
});

test.each([
  ["7", 1n],
  ["7.5", 1],
  ["007", "1"],
])("a last cell of %s decides the type of the first", async (last, first) => {
  const cells = [...Array.from({ length: 500 }, (_, at) => at + 1), last];
  const { nodes } = await streamed(source("T.csv", `:ID,v\n${cells.map((cell, at) => `${at},${cell}`).join("\n")}`));
  expect(nodes[0].values).toEqual([first]);
});

test.each([
  ["g.json", '{"nodes": [], "edges": []}'],
  ["g.edgelist", "1 2 {'w': 1}"],
])("%s cannot be streamed, and the sink hears nothing", async (name, text) => {
  const heard = await streamed(source("Person.csv", "id\n1"), source(name, text));
  expect(heard).toEqual({ warnings: undefined, nodes: [], edges: [], ends: [] });
});
