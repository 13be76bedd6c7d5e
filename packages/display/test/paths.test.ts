import { expect, test } from "@jest/globals";
import { Edge, Node, Path } from "@minigql/graph";
import { graphDiagram, toDot } from "../src/index.js";
import { textOf } from "./values.js";

const nodes = ["a", "b", "c"].map((key, id) => new Node(id, [], {}, key));
const edges = [new Edge(0, "r", 0, 1, {}), new Edge(1, "r", 1, 1, {}), new Edge(2, "r", 0, 1, {})];
const laps = new Path([nodes[0], nodes[1], nodes[1]], edges.slice(0, 2), [{ start: 1, end: 2, times: 10n ** 20n }]);
const table = { columns: ["x", "p"], rows: [[nodes[0], laps]] };

test("a repeated cycle is written once, with its count", async () => {
  expect(await textOf(table, "table")).toContain('(#1 "b"){-[#1 :r]->(#1 "b")} × 100000000000000000000');
  expect(await textOf(table, "json")).toContain('"repeats":[{"start":1,"end":2,"times":100000000000000000000}]');
});

test("a table by key keeps its types, and its whole values in JSON", async () => {
  const byKey = { ...table, byKey: true };
  expect(await textOf(byKey, "csv")).toBe("x,p\na,a -> b {-> b} × 100000000000000000000\n");
  expect(await textOf(byKey, "table")).toMatch(/│ node │ path +│\n.*\n│ a +│ a -> b/);
  expect(await textOf(byKey, "json")).toBe(await textOf(table, "json"));
});

test("a drawing highlights the returned paths, however deep, and not their parallel edges", () => {
  const diagram = graphDiagram({ nodes, edges }, { columns: ["x", "all"], rows: [[nodes[2], [{ p: laps }]]] });
  expect(diagram.cards.map(({ highlighted }) => highlighted)).toEqual([true, true, false]);
  expect(diagram.links.map(({ highlighted }) => highlighted)).toEqual([true, true, false]);
  expect(toDot(diagram).match(/penwidth=3/g)).toHaveLength(4);
});
