import { Edge, Node, Path, type Properties, type ResultValue } from "../values/result-value.js";
import { EdgeRef, isList, isMap, type MapValue, NodeRef, PathRef, type Value } from "../values/value.js";
import type { ElementTable } from "./element-table.js";
import type { Graph } from "./graph.js";

/** `number` gives a bigint only past 2^53. `bigint` gives one for every int, so that every number is a float. */
export type IntegerMode = "number" | "bigint";

/** Copies values out of a graph that holds still meanwhile. An element is copied once, however often it occurs. */
export class Exporter {
  private readonly nodes = new Map<number, Node>();
  private readonly edges = new Map<number, Edge>();

  constructor(
    private readonly graph: Graph,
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

  private attributes(table: ElementTable, id: number): Properties {
    return table.exists(id) ? this.properties(table.attributesOf(id)) : {};
  }

  private properties(map: MapValue): Properties {
    return Object.fromEntries([...map].map(([name, item]) => [name, this.value(item)]));
  }
}
