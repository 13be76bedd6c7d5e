import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { constantVector, Graph, kindOf, type Value, vectorOf } from "../src/internal.js";
import {
  ATTRIBUTES,
  EDGE_LABELS,
  expectSame,
  expectSameAdjacency,
  idsWhere,
  type Model,
  NODE_LABELS,
} from "./model.js";

/** One change, made to the store and to the model alike. */
type Step = (graph: Graph, model: Model) => void;

function step<Args extends unknown[]>(
  name: string,
  args: { [At in keyof Args]: fc.Arbitrary<Args[At]> },
  run: (graph: Graph, model: Model, ...args: Args) => void,
): fc.Arbitrary<Step> {
  return fc.tuple<Args>(...args).map((given) => {
    const apply: Step = (graph, model) => run(graph, model, ...given);
    return Object.assign(apply, { [fc.toStringMethod]: () => `${name}${fc.stringify(given)}` });
  });
}

const pick = (ids: number[], choice: number) => ids.at(choice % Math.max(1, ids.length));
const choice = fc.nat(9999);
const labels = fc.shuffledSubarray(NODE_LABELS);
const kind = fc.constantFrom<"node" | "edge">("node", "edge");
const attribute = fc.constantFrom(...ATTRIBUTES);
const value = fc.constantFrom<Value>(null, true, 1n, -7n, 2n ** 62n, 1, 0.5, Number.NaN, "a", "b", [1n, "a"]);
// A long run outgrows the adjacency's delta and forces a rebuild.
const runLength = fc.constantFrom(1, 1, 2, 5, 300);

const addNodes = step("addNodes", [labels, fc.nat(4), attribute, value], (graph, model, labels, count, name, value) => {
  const first = graph.nodes.nextId;
  for (let added = 0; added < count; added++) {
    graph.nodes.add(graph.nodes.codeFor(labels));
    model.node.push({ labels, attributes: { [name]: value }, exists: true });
  }
  graph.nodes.column(name).load(first, constantVector(value, count));
});

const addEdges = step(
  "addEdges",
  [fc.constantFrom(...EDGE_LABELS), runLength, choice, choice],
  (graph, model, label, count, from, to) => {
    const nodes = idsWhere(model.node);
    for (let at = 0; at < count && nodes.length > 0; at++) {
      const [source, target] = [nodes[(from + at) % nodes.length], nodes[(to + at * at) % nodes.length]];
      const undirected = (from + at) % 3 === 0;
      graph.edges.add(graph.edges.codeFor(label), source, target, undirected);
      model.edge.push({ labels: [label], attributes: {}, exists: true, source, target, undirected });
    }
  },
);

const removeEdges = step("removeEdges", [runLength, choice], (graph, model, count, from) => {
  const edges = idsWhere(model.edge);
  for (const id of edges.slice(from % edges.length).slice(0, count)) {
    graph.edges.remove(id);
    model.edge[id] = { ...model.edge[id], exists: false };
  }
});

const removeNode = step("removeNode", [choice], (graph, model, which) => {
  const id = pick(idsWhere(model.node), which);
  if (id === undefined) return;
  graph.removeNode(id);
  model.node[id] = { ...model.node[id], exists: false };
  model.edge = model.edge.map((edge) => (edge.source === id || edge.target === id ? { ...edge, exists: false } : edge));
});

const relabel = step("relabel", [choice, labels], (graph, model, which, labels) => {
  const id = pick(idsWhere(model.node), which);
  if (id === undefined) return;
  graph.relabel(id, labels);
  model.node[id] = { ...model.node[id], labels };
});

const writes = fc.array(fc.tuple(choice, value), { maxLength: 4 });
const setEach = step("setEach", [kind, attribute, writes], (graph, model, kind, name, writes) => {
  const elements: Model["node"] = model[kind];
  const ids = Int32Array.from(writes, ([which]) => pick(idsWhere(elements), which) ?? -1);
  graph.table(kind).setEach(ids, name, vectorOf(writes.map(([, value]) => value)));
  for (const [row, id] of ids.entries()) {
    if (id >= 0) elements[id] = { ...elements[id], attributes: { ...elements[id].attributes, [name]: writes[row][1] } };
  }
});

const buildIndex = step("buildIndex", [kind, attribute], (graph, _, kind, name) => {
  graph.table(kind).column(name).index();
});

// Reading is what moves new edges into the delta, so it is a step of its own.
const readEdges = step("readEdges", [], expectSameAdjacency);

const steps = fc.oneof(addNodes, addEdges, addEdges, removeEdges, removeNode, relabel, setEach, buildIndex, readEdges);
const transactions = fc.array(
  fc.record({ steps: fc.array(steps, { minLength: 2, maxLength: 7 }), fails: fc.boolean(), isChecked: fc.boolean() }),
  { minLength: 4, maxLength: 9 },
);

function expectSchemaCovers(graph: Graph, model: Model): void {
  const { nodeTypes, relationTypes } = graph.schema();
  const typeNames = (node: number) => (model.node[node].labels.length > 0 ? model.node[node].labels : ["Node"]);
  for (const id of idsWhere(model.node)) {
    for (const label of typeNames(id)) {
      const type = nodeTypes.find((type) => type.label === label);
      expect(type).toBeDefined();
      for (const name of ATTRIBUTES) {
        const [value, found] = [model.node[id].attributes[name] ?? null, type?.attributes.find((a) => a.name === name)];
        if (value === null) expect(found?.optional).not.toBe(false);
        else expect([kindOf(value), "any"]).toContain(found?.type.kind);
      }
    }
  }
  const known = new Set(relationTypes.map(({ source, label, target }) => [source, label, target].join()));
  const needed = idsWhere(model.edge).flatMap((id) => {
    const { source, labels, target } = model.edge[id];
    return typeNames(source).flatMap((from) => typeNames(target).map((to) => [from, labels[0], to].join()));
  });
  expect(needed.filter((type) => !known.has(type))).toEqual([]);
}

test("through commits and rollbacks, the store agrees with plain lists", async () => {
  await fc.assert(
    fc.asyncProperty(transactions, async (transactions) => {
      const graph = new Graph();
      let committed: Model = { node: [], edge: [] };
      const abort = new Error("abort");
      for (const { steps, fails, isChecked } of transactions) {
        const model = { node: [...committed.node], edge: [...committed.edge] };
        const outcome = graph.atomically(() => {
          for (const step of steps) step(graph, model);
          if (fails) throw abort;
        });
        await outcome.catch((error) => {
          if (error !== abort) throw error;
        });
        if (!fails) committed = model;
        if (!isChecked) continue;
        expectSame(graph, committed);
        expectSchemaCovers(graph, committed);
      }
      expectSame(graph, committed);
    }),
    { seed: 20240229, numRuns: 160 },
  );
});
