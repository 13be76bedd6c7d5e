import { type Vector, valueAt } from "../columns/vector.js";
import type { Graph } from "../store/graph.js";
import type { ElementTable } from "../store/tables/element-table.js";
import { Edge, Node, Path, type Properties, type ResultValue } from "../values/result-value.js";
import { EdgeRef, isList, isMap, type MapValue, NodeRef, PathRef, type Value } from "../values/value.js";

/** `number` gives a bigint only past 2^53. `bigint` gives one for every int, so that every number is a float. */
export type IntegerMode = "number" | "bigint";

/** @internal */
type AttributeReader = Pick<ElementTable, "exists" | "eachAttribute">;

/** @internal What is read of a graph to copy its elements. */
export interface ElementReader {
  readonly nodes: AttributeReader & Pick<Graph["nodes"], "labelsOf" | "keyOf">;
  readonly edges: AttributeReader & Pick<Graph["edges"], "labelOf" | "sourceOf" | "targetOf" | "isUndirected">;
}

function setOwn(properties: Properties, name: string, value: ResultValue): void {
  if (name !== "__proto__") properties[name] = value;
  else Object.defineProperty(properties, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Copies values out of a graph that holds still meanwhile. An element is copied once, however often it occurs. */
export class Exporter {
  private readonly nodes = new Map<number, Node>();
  private readonly edges = new Map<number, Edge>();

  constructor(graph: Graph, integers: IntegerMode);
  /** @internal */
  constructor(graph: ElementReader, integers: IntegerMode);
  constructor(
    private readonly graph: ElementReader,
    readonly integers: IntegerMode,
  ) {}

  value(value: Value): ResultValue {
    if (typeof value === "bigint") {
      return this.integers === "number" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
    }
    if (value === null || typeof value !== "object") return value;
    if (isList(value)) return value.map((item) => this.value(item));
    if (isMap(value)) return this.properties(value);
    if (value instanceof NodeRef) return this.node(value.id);
    if (value instanceof EdgeRef) return this.edge(value.id);
    if (!(value instanceof PathRef)) return value;
    return new Path(
      value.nodes.map((id) => this.node(id)),
      value.edges.map((id) => this.edge(id)),
    );
  }

  /** @internal Like `value` for each row, without boxing numbers on the way. */
  column(vector: Vector): ResultValue[] {
    const values: ResultValue[] = [];
    const isPlain = vector.kind === "float" || (vector.kind === "int" && this.integers === "number");
    for (let row = 0; row < vector.data.length; row++) {
      values.push(isPlain && !Number.isNaN(vector.data[row]) ? vector.data[row] : this.value(valueAt(vector, row)));
    }
    return values;
  }

  /** A removed node has only its id left. */
  node(id: number): Node {
    let node = this.nodes.get(id);
    if (!node) {
      const { nodes } = this.graph;
      node = new Node(id, nodes.exists(id) ? [...nodes.labelsOf(id)] : [], this.attributes(nodes, id), nodes.keyOf(id));
      this.nodes.set(id, node);
    }
    return node;
  }

  edge(id: number): Edge {
    let edge = this.edges.get(id);
    if (!edge) {
      const { edges } = this.graph;
      const properties = this.attributes(edges, id);
      edge = new Edge(
        id,
        edges.labelOf(id),
        edges.sourceOf(id),
        edges.targetOf(id),
        properties,
        edges.isUndirected(id),
      );
      this.edges.set(id, edge);
    }
    return edge;
  }

  private attributes(table: AttributeReader, id: number): Properties {
    const properties: Properties = {};
    if (table.exists(id)) table.eachAttribute(id, (name, value) => setOwn(properties, name, this.value(value)));
    return properties;
  }

  private properties(map: MapValue): Properties {
    const properties: Properties = {};
    for (const [name, item] of map) setOwn(properties, name, this.value(item));
    return properties;
  }
}
