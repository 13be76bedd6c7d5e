import { expect } from "@jest/globals";
import { type Graph, Neighbours, type Value, valuesOf } from "../src/internal.js";

export const NODE_LABELS = ["A", "B"];
export const EDGE_LABELS = ["r", "s"];
export const ATTRIBUTES = ["x", "y"];

interface ModelElement {
  readonly labels: readonly string[];
  readonly attributes: Readonly<Record<string, Value>>;
  readonly exists: boolean;
}

export interface ModelEdge extends ModelElement {
  readonly source: number;
  readonly target: number;
  readonly undirected: boolean;
}

/** A graph as plain lists by id. Elements are replaced, never changed, so copying the lists is a snapshot. */
export interface Model {
  node: ModelElement[];
  edge: ModelEdge[];
}

export function idsWhere<Element extends ModelElement>(elements: Element[], test = (_: Element) => true): number[] {
  return elements.flatMap((element, id) => (element.exists && test(element) ? [id] : []));
}

function expectSameTable(graph: Graph, model: Model, kind: "node" | "edge"): void {
  const [table, elements]: [ReturnType<Graph["table"]>, ModelElement[]] = [graph.table(kind), model[kind]];
  const ids = idsWhere(elements);
  expect([table.nextId, table.count, table.ids().join()]).toEqual([elements.length, ids.length, ids.join()]);
  expect(ids.map((id) => table.labelsOf(id)).join(" ")).toBe(ids.map((id) => elements[id].labels).join(" "));
  for (const label of kind === "node" ? NODE_LABELS : EDGE_LABELS) {
    const members = idsWhere(elements, ({ labels }) => labels.includes(label));
    expect([table.withLabel(label).join(), table.countWithLabel(label), table.labelsInUse().includes(label)]).toEqual([
      members.join(),
      members.length,
      members.length > 0,
    ]);
  }
  for (const name of ATTRIBUTES) {
    const values = ids.map((id) => elements[id].attributes[name] ?? null);
    expect(ids.map((id) => table.get(id, name))).toEqual(values);
    expect(valuesOf(table.gather(Int32Array.from(ids), name))).toEqual(values);
    // Without new searches, this gives an index only if one has been built.
    const index = table.findColumn(name)?.indexFor(0);
    for (const wanted of index ? ["a", 1n] : []) {
      const equals = (value: Value) => value === wanted || (wanted === 1n && value === 1);
      const holders = idsWhere(elements, ({ attributes }) => equals(attributes[name]));
      const found = index?.find(wanted).filter((id) => id >= table.nextId || table.exists(id));
      expect(found?.join()).toBe(holders.join());
    }
  }
}

export function expectSameAdjacency(graph: Graph, model: Model): void {
  const neighbours = new Neighbours();
  const listed = () => {
    const { nodes, edges, start, end } = neighbours;
    return Array.from(nodes.subarray(start, end), (far, at) => `${far}/${edges[start + at]}`).join();
  };
  for (const label of EDGE_LABELS) {
    const members = idsWhere(model.edge, ({ labels }) => labels[0] === label);
    for (const [side, near, far] of [
      ["outgoing", "source", "target"],
      ["incoming", "target", "source"],
    ] as const) {
      const adjacency = graph.edges.adjacency(label, side);
      const sorted = members.toSorted((one, other) => model.edge[one][far] - model.edge[other][far]);
      const spell = (edges: number[]) => edges.map((id) => `${model.edge[id][far]}/${id}`).join();
      const [actual, expected]: string[][] = [[], []];
      for (let node = 0; node <= model.node.length; node++) {
        const own = sorted.filter((id) => model.edge[id][near] === node);
        const other = (node * 3) % (model.node.length + 1);
        expected.push(spell(own), spell(own.filter((id) => model.edge[id][far] === other)));
        neighbours.end = neighbours.start;
        adjacency?.read(node, neighbours);
        actual.push(listed());
        adjacency?.readBetween(node, other, neighbours);
        actual.push(listed());
      }
      expect(actual).toEqual(expected);
    }
  }
}

export function expectSame(graph: Graph, model: Model): void {
  expectSameTable(graph, model, "node");
  expectSameTable(graph, model, "edge");
  const { edges } = graph;
  expect(model.edge.map((_, id) => [edges.sourceOf(id), edges.targetOf(id), edges.isUndirected(id)]).join()).toBe(
    model.edge.map(({ source, target, undirected }) => [source, target, undirected]).join(),
  );
  expectSameAdjacency(graph, model);
}
