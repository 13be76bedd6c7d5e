import { describe, expect, test } from "@jest/globals";
import { testFixtures } from "../../../tools/testing/fixtures.js";
import { type AttributeType, ElementFault, formatValue, Graph, printSchema, type Value } from "../src/internal.js";

type Attributes = Record<string, Value>;

/** A fixture is a list of transactions, each of which does what it lists in this order. */
interface Transaction {
  readonly declare?: Record<string, Record<string, string>>;
  readonly unique?: [label: string, ...attributes: string[]];
  readonly nodes?: [labels: string[], attributes: Attributes][];
  readonly edges?: [source: bigint, label: string, target: bigint, attributes?: Attributes][];
  readonly set?: [node: bigint, name: string, value: Value][];
  readonly relabel?: [node: bigint, labels: string[]][];
  readonly remove?: bigint[];
}

function typeNamed(name: string): AttributeType {
  return name.startsWith("[")
    ? { kind: "list", element: typeNamed(name.slice(1, -1)) }
    : ({ kind: name } as AttributeType);
}

function apply(graph: Graph, transaction: Transaction): void {
  const { nodes, edges } = graph;
  const nodeTypes = Object.entries(transaction.declare ?? {}).map(([label, types]) => {
    const attributes = Object.entries(types).map(([name, type]) => ({ name, type: typeNamed(type), optional: false }));
    return { label, attributes, declared: true };
  });
  graph.declare({ nodeTypes, relationTypes: [] });
  if (transaction.unique) {
    const [label, ...attributes] = transaction.unique;
    graph.addIndex({ name: "one", element: "node", label, attributes, unique: true });
  }
  for (const [labels, attributes] of transaction.nodes ?? []) {
    const id = nodes.add(nodes.codeFor(labels));
    for (const [name, value] of Object.entries(attributes)) nodes.set(id, name, value);
  }
  for (const [source, label, target, attributes = {}] of transaction.edges ?? []) {
    const id = edges.add(edges.codeFor(label), Number(source), Number(target));
    for (const [name, value] of Object.entries(attributes)) edges.set(id, name, value);
  }
  for (const [id, name, value] of transaction.set ?? []) nodes.set(Number(id), name, value);
  for (const [id, labels] of transaction.relabel ?? []) graph.relabel(Number(id), labels);
  for (const id of transaction.remove ?? []) graph.removeNode(Number(id));
}

describe("the schema and the nodes after each transaction", () => {
  testFixtures(new URL("../fixtures/schema", import.meta.url), async ({ text }) => {
    const graph = new Graph();
    const report = [];
    for (const transaction of JSON.parse(text, (_, value) => (Number.isInteger(value) ? BigInt(value) : value))) {
      const outcome = await graph
        .atomically(() => apply(graph, transaction))
        .then(
          () => "committed",
          (fault) => `${fault.code}${fault instanceof ElementFault ? ` at ${fault.id}` : ""}: ${fault.message}`,
        );
      const nodes = [...graph.nodes.ids()].map((id) => `${id} ${formatValue(graph.nodes.attributesOf(id))}`);
      report.push([outcome, printSchema(graph.schema(), (name) => name), ...nodes].filter(Boolean).join("\n  "));
    }
    return report.join("\n").replace(/\n\(/g, "\n  (");
  });
});

test("the schema is the same object until a change widens it", () => {
  const graph = new Graph();
  apply(graph, { nodes: [[["A"], { x: 1n }]] });
  const schema = graph.schema();
  apply(graph, { nodes: [[["A"], { x: 2n }]] });
  expect(graph.schema()).toBe(schema);
  apply(graph, { nodes: [[["A"], {}]] });
  expect(graph.schema()).not.toBe(schema);
});

test("a required attribute that some node lacks has gaps", () => {
  const graph = new Graph();
  apply(graph, { declare: { A: { x: "int", y: "int" } }, nodes: [[["A"], { x: 1n }]] });
  expect(graph.schema().nodeTypes[0].attributes.map(({ hasGaps }) => hasGaps)).toEqual([undefined, true]);
});

test("a declared relation type binds only the edges between its ends", async () => {
  const graph = new Graph();
  const attributes = [{ name: "km", type: typeNamed("int"), optional: false }];
  graph.declare({
    nodeTypes: [],
    relationTypes: [{ source: "A", label: "r", target: "B", attributes, declared: true }],
  });
  await graph.atomically(() =>
    apply(graph, {
      nodes: [
        [["A"], {}],
        [["B"], {}],
      ],
      edges: [[1n, "r", 0n, { km: "far" }]],
    }),
  );
  const breaking = graph.atomically(() => apply(graph, { edges: [[0n, "r", 1n, { km: "far" }]] }));
  await expect(breaking).rejects.toMatchObject({ code: "SchemaViolation", element: "edge", id: 1 });
});
