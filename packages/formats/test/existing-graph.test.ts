import { expect, test } from "@jest/globals";
import { type AttributeType, Graph, type NodeType } from "@minigql/graph";
import { readGraph, writeGraph } from "../src/index.js";
import { bytesOf, dump, failure, load, schemaText, source } from "./support.js";

function declaring(types: Record<string, Record<string, string>>): Graph {
  const nodeTypes = Object.entries(types).map(([label, kinds]): NodeType => {
    const attributes = Object.entries(kinds).map(([name, kind]) => {
      return { name, type: { kind } as AttributeType, optional: false };
    });
    return { label, attributes, declared: true };
  });
  const graph = new Graph();
  graph.declare({ nodeTypes, relationTypes: [] });
  return graph;
}

test("a failed import leaves the graph as it was, ready for the next", async () => {
  const graph = await load(source("edges.csv", "source,target\na,b"));
  const before = [dump(graph), schemaText(graph)];
  const nodes = source("Town.csv", "id,size\nc,3");
  await failure(readGraph(graph, [nodes, source("road.csv", "source,target,km\nc,a,5\nc,nowhere,6")]));
  expect([dump(graph), schemaText(graph)]).toEqual(before);
  await readGraph(graph, [nodes, source("road.csv", "source,target\nc,a")]);
  expect(dump(graph)).toContain("2 -[road]-> 0 {}");
});

test("edges find the nodes of an earlier import, by id space", async () => {
  const graph = await load(source("a.csv", ":ID(Person)\n1"), source("b.csv", ":ID(City)\n1"));
  await readGraph(graph, [source("livesIn.csv", ":START_ID(Person),:END_ID(City)\n1,1")]);
  expect(dump(graph)).toContain("0 -[livesIn]-> 1 {}");
});

test("edge files share the nodes that they imply", async () => {
  const graph = await load(source("likes.csv", "from,to\n1,2"), source("knows.csv", "from,to\n2,x"));
  expect([...graph.nodes.ids()].map((id) => graph.nodes.get(id, "id"))).toEqual(["1", "2", "x"]);
});

test("keys are text, so 7, 07 and a large number are all found", async () => {
  const graph = await load(
    source("nodes.csv", "id\n7\n07\n900000000\n90000000000"),
    source("edges.csv", 'source,target\n"7",07\n900000000,90000000000'),
  );
  expect(dump(graph)).toContain("0 -[edge]-> 1 {}\n2 -[edge]-> 3 {}");
});

test("declarations win over inference, label by label", async () => {
  const graph = declaring({ Town: { code: "string", area: "float" }, Road: { code: "int" } });
  await readGraph(graph, [source("nodes.csv", "id,label,code,area\n1,Town,50,3\n2,Road,007,4\n3,Lake,1.5,")]);
  expect([0, 1, 2].map((id) => graph.nodes.get(id, "code"))).toEqual(["50", 7n, 1.5]);
  expect([0, 1].map((id) => graph.nodes.get(id, "area"))).toEqual([3, 4n]);
});

test("a declaration tells which strings in JSON are dates", async () => {
  const graph = declaring({ Town: { founded: "date" } });
  await readGraph(graph, [source("g.json", '{"nodes": [{"labels": ["Town"], "founded": "1242-01-01"}]}')]);
  expect(dump(graph)).toContain("founded: date(1242-01-01)");
});

test.each([
  ["Town.csv", "id,size\n1,2\n2,big", "InvalidValue"],
  ["Town.csv", "id,size:string\n1,2\n2,007", "InvalidValue"],
  ["Town.csv", "id,size:double\n1,2.0\n2,2.5", "InvalidValue"],
  ["g.json", '{"nodes": [\n{"labels": ["Town"], "size": 2},\n{"labels": ["Town"], "size": 2.5}]}', "SchemaViolation"],
])("data that breaks a declaration is refused with its line: %s %j", async (file, text, code) => {
  const graph = declaring({ Town: { size: "int" } });
  expect(await failure(readGraph(graph, [source(file, text)]))).toMatchObject({ code, file, line: 3, phase: "input" });
  expect(graph.nodes.count).toBe(0);
});

test("data that breaks a constraint is refused with its line", async () => {
  const graph = new Graph();
  graph.addIndex({ name: "one", element: "node", label: "Town", attributes: ["name"], unique: true });
  const diagnostic = await failure(readGraph(graph, [source("Town.csv", "id,name\n1,Ely\n2,Rye\n3,Ely")]));
  expect(diagnostic).toMatchObject({ code: "ConstraintValidationFailed", file: "Town.csv", line: 4 });
});

test("the graph's own declaration wins over the one in a saved file", async () => {
  const saved = declaring({ Town: { size: "int" } });
  await readGraph(saved, [source("Town.csv", ":ID,size\n1,2")]);
  const graph = declaring({ Town: { size: "float" } });
  await readGraph(graph, [source("g.json", await bytesOf(writeGraph(saved, "g.json").files[0].chunks))]);
  expect([schemaText(graph), graph.nodes.get(0, "size")]).toEqual(["(:Town {size float})", 2]);
});

test("a declaration wins over a typed header where nothing is lost", async () => {
  const graph = declaring({ Town: { size: "int", zip: "string", fair: "date" } });
  await readGraph(graph, [source("Town.csv", ":ID,size:double,zip:int,fair:string\n1,2.0,01234,2024-05-23")]);
  expect(dump(graph)).toContain('{size: 2, zip: "01234", fair: date(2024-05-23)}');
});

test("declarations given with an import guide it, and go if it fails", async () => {
  const declarations = declaring({ Town: { size: "float" } }).schema();
  const graph = new Graph();
  await failure(readGraph(graph, [source("Town.csv", "id,size\n1,big")], { declarations }));
  expect(schemaText(graph)).toBe("");
  await readGraph(graph, [source("Town.csv", ":ID,size\n1,2")], { declarations });
  expect([schemaText(graph), graph.nodes.get(0, "size")]).toEqual(["(:Town {size float})", 2]);
});

test("progress rises to the size of all files, though each is read twice", async () => {
  const files = ["id\n1\n2", "from,to\n1,2"].map((text) => ({ ...source("data.csv", text, 4), size: text.length }));
  const seen: number[] = [];
  await readGraph(new Graph(), files, { onProgress: ({ bytes, totalBytes = 0 }) => seen.push(bytes / totalBytes) });
  expect([seen, seen.at(-1)]).toEqual([[...seen].sort((one, other) => one - other), 1]);
});
