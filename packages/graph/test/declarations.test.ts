import { describe, expect, test } from "@jest/globals";
import { Graph } from "../src/index.js";

const attribute = (name, kind, more) => ({ name, type: { kind }, optional: false, ...more });
const PERSON = {
  label: "Person",
  attributes: [
    attribute("id", "int", { key: true }),
    attribute("name", "string"),
    attribute("age", "int", { optional: true }),
  ],
  declared: true,
};
const COMPANY = { label: "Company", attributes: [attribute("id", "int", { key: true })], declared: true };
const WORKS_AT = {
  source: "Person",
  label: "worksAt",
  target: "Company",
  attributes: [attribute("since", "int")],
  declared: true,
};
const SCHEMA = { nodeTypes: [PERSON, COMPANY], relationTypes: [WORKS_AT] };
const [ADA, BO, LOOM] = [0, 1, 2];

function addNode({ nodes }, labels, attributes = {}) {
  const id = nodes.add(nodes.codeFor(labels));
  for (const [name, value] of Object.entries(attributes)) nodes.set(id, name, value);
}

function addEdge({ edges }, source, label, target, attributes = {}) {
  const id = edges.add(edges.codeFor(label), source, target);
  for (const [name, value] of Object.entries(attributes)) edges.set(id, name, value);
}

async function declaredGraph() {
  const graph = new Graph();
  await graph.atomically(() => {
    graph.declare(SCHEMA);
    addNode(graph, ["Person"], { id: 1n, name: "Ada", age: 36n });
    addNode(graph, ["Person"], { id: 2n, name: "Bo" });
    addNode(graph, ["Company"], { id: 1n });
    addEdge(graph, ADA, "worksAt", LOOM, { since: 2020n });
  });
  return graph;
}

function contentsOf(graph) {
  const rows = (table) => Array.from(table.ids(), (id) => [id, table.attributesOf(id)]);
  return { nodes: rows(graph.nodes), edges: rows(graph.edges), schema: graph.schema() };
}

const asQuery = (graph, write) => graph.atomically(() => write(graph), { widens: false });

function asImport(graph, write) {
  const firstIds = { node: graph.nodes.nextId, edge: graph.edges.nextId };
  return graph.atomically(() => {
    write(graph);
    graph.requireImported(firstIds, SCHEMA);
  });
}

async function expectRefused(run, write, fault) {
  const graph = await declaredGraph();
  const before = contentsOf(graph);
  await expect(run(graph, write)).rejects.toMatchObject({ code: "SchemaViolation", ...fault });
  expect(contentsOf(graph)).toEqual(before);
}

const node = (id) => ({ element: "node", id });
const edge = (id) => ({ element: "edge", id });
const REPEATED = { code: "ConstraintValidationFailed" };
const redeclare = (graph, ...attributes) =>
  graph.declare({ nodeTypes: [{ ...PERSON, attributes }], relationTypes: [] });

describe.each([
  ["a query", asQuery],
  ["an import", asImport],
])("%s", (_, run) => {
  test.each([
    ["a missing key", (g) => addNode(g, ["Person"], { name: "Cy" }), node(3)],
    ["a repeated key", (g) => addNode(g, ["Person"], { id: 1n, name: "Cy" }), REPEATED],
    ["a key that is set to another's", (g) => g.nodes.set(BO, "id", 1n), REPEATED],
    ["a label whose key is taken", (g) => g.relabel(LOOM, ["Company", "Person"]), REPEATED],
    ["a value of another type", (g) => g.nodes.set(BO, "age", 1.5), node(BO)],
    ["an edge's value of another type", (g) => g.edges.set(0, "since", "then"), edge(0)],
    ["null in a required attribute", (g) => g.nodes.set(BO, "name", null), node(BO)],
    ["null in an edge's required attribute", (g) => g.edges.set(0, "since", null), edge(0)],
    ["an edge between other ends", (g) => addEdge(g, LOOM, "worksAt", BO, { since: 1n }), edge(1)],
    ["a declaration that the data breaks", (g) => redeclare(g, attribute("name", "int")), node(ADA)],
    ["a new key that a node lacks", (g) => redeclare(g, attribute("age", "int", { key: true })), node(BO)],
  ])("is undone by %s", (_, write, fault) => expectRefused(run, write, fault));

  test("may swap two keys", async () => {
    const graph = await declaredGraph();
    await run(graph, ({ nodes }) => {
      nodes.set(ADA, "id", 2n);
      nodes.set(BO, "id", 1n);
    });
    expect([ADA, BO].map((id) => graph.nodes.get(id, "id"))).toEqual([2n, 1n]);
  });

  test("may use the key of a node that it removes", async () => {
    const graph = await declaredGraph();
    await run(graph, () => {
      addNode(graph, ["Person"], { id: 2n, name: "Cy" });
      graph.removeNode(BO);
    });
    expect([...graph.nodes.withLabel("Person")]).toEqual([ADA, 3]);
  });

  test("may unset an optional attribute", async () => {
    const graph = await declaredGraph();
    await run(graph, ({ nodes }) => nodes.set(ADA, "age", null));
    expect(graph.nodes.get(ADA, "age")).toBeNull();
  });
});

describe.each([
  ["label", (g) => addNode(g, ["Robot"]), node(3)],
  ["node without a label", (g) => addNode(g, []), node(3)],
  ["attribute", (g) => g.nodes.set(BO, "rank", 1n), node(BO)],
  ["attribute of an edge", (g) => g.edges.set(0, "until", 1n), edge(0)],
  ["relation", (g) => addEdge(g, ADA, "knows", BO), edge(1)],
])("an undeclared %s", (_, write, fault) => {
  test("is refused in a query", () => expectRefused(asQuery, write, fault));

  test("widens the schema in an import, and then a query may write it too", async () => {
    const graph = await declaredGraph();
    const before = graph.schema();
    await asImport(graph, write);
    const widened = graph.schema();
    expect(widened).not.toEqual(before);
    await asQuery(graph, write);
    expect(graph.schema()).toEqual(widened);
  });
});

test("a query cannot relabel the end of an edge so that its relation no longer fits", () =>
  expectRefused(
    asQuery,
    (graph) => {
      graph.nodes.set(LOOM, "id", 3n);
      graph.relabel(LOOM, ["Person"]);
    },
    edge(0),
  ));

test("a query may leave a required attribute unset, but an import may not", async () => {
  const write = (graph) => addNode(graph, ["Person"], { id: 3n });
  await expectRefused(asImport, write, node(3));
  const graph = await declaredGraph();
  await asQuery(graph, write);
  expect(graph.schema().nodeTypes[0].attributes[1]).toMatchObject({ name: "name", hasGaps: true });
});

test("declaring a type again with an optional attribute lets a query write it", async () => {
  const graph = await declaredGraph();
  await asQuery(graph, () => {
    redeclare(graph, ...PERSON.attributes, attribute("height", "float", { optional: true }));
    graph.nodes.set(BO, "height", 2n);
  });
  expect([ADA, BO].map((id) => graph.nodes.get(id, "height"))).toEqual([null, 2]);
});
