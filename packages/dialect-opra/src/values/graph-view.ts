import { edgeMoves, type Moves } from "@minigql/evaluator/internal";
import { type Graph, isList, type Value } from "@minigql/graph/internal";
import { type Scalar, type Type, typeOf } from "./scalars.js";

export type Element = "node" | "edge";

export interface Property {
  /** `Any` if its values are mixed, or if there are none. */
  readonly type: Type;
  readonly exists: boolean;
  readonly isNeverNegative: boolean;
  /** `from` and `to` are the ends of an edge as it is walked. */
  read(id: number, from: number, to: number): Scalar;
}

/** The edges that can be walked from a node, and where each leads. */
export interface Exits {
  readonly edges: number[];
  readonly ends: number[];
}

/** What the readers call an edge to which its file gives no label. */
const NO_LABEL = "edge";
const WHOLE_NUMBER = /^(?:0|-?[1-9]\d*)$/;

/** OPRA has no dates and no lists, so they read as text. */
function scalarOf(value: Value): Scalar {
  if (isList(value)) return `[${value.map((item) => String(scalarOf(item))).join(", ")}]`;
  return value !== null && typeof value === "object" ? String(value) : value;
}

function propertyOf(values: readonly Scalar[]): Property {
  const types = new Set<Type>();
  for (const value of values) if (value !== null) types.add(typeOf(value));
  const widens = types.has("Float") && types.delete("Int");
  const cells = widens ? values.map((value) => (typeof value === "bigint" ? Number(value) : value)) : values;
  return {
    type: types.size === 1 ? [...types][0] : "Any",
    exists: types.size > 0,
    isNeverNegative: !values.some((value) => Number(value) < 0),
    read: (id) => cells[id],
  };
}

/** How a graph looks from inside a query. It serves while the graph holds still. */
export class GraphView {
  private readonly properties = { node: new Map<string, Property>(), edge: new Map<string, Property>() };
  private readonly exits = new Map<number, Exits>();
  private moves?: readonly [forwards: Moves, backwards?: Moves];

  constructor(readonly graph: Graph) {}

  property(element: Element, name: string): Property {
    const property = this.properties[element].get(name) ?? this.load(element, name);
    this.properties[element].set(name, property);
    return property;
  }

  propertyNames(element: Element): string[] {
    const own = element === "node" ? ["_id", "labelV"] : ["_from", "_to", "labelE"];
    return [...this.graph.table(element).attributeNames(), ...own];
  }

  exitsOf(node: number): Exits {
    const exits = this.exits.get(node) ?? this.readExits(node);
    this.exits.set(node, exits);
    return exits;
  }

  /** The property of the first edge from one node to another that has it. */
  between(property: Property, from: number, to: number): Scalar {
    const { edges, ends } = this.exitsOf(from);
    let [first, found]: [number, Scalar] = [Number.POSITIVE_INFINITY, null];
    for (let at = ends.indexOf(to); at >= 0; at = ends.indexOf(to, at + 1)) {
      const value = edges[at] < first ? property.read(edges[at], from, to) : null;
      if (value !== null) [first, found] = [edges[at], value];
    }
    return found;
  }

  private readExits(node: number): Exits {
    const { graph } = this;
    const isUndirected = (edge: number): boolean => graph.edges.isUndirected(edge);
    this.moves ??= [
      edgeMoves(graph),
      graph.edges.ids().some(isUndirected) ? edgeMoves(graph, undefined, "left") : undefined,
    ];
    const exits: Exits = { edges: [], ends: [] };
    for (const [side, moves] of this.moves.entries()) {
      if (!moves) continue;
      const { nodes, edges, start, end } = moves.from(node, undefined);
      for (let at = start; at < end; at++) {
        if (side > 0 && (!isUndirected(edges[at]) || nodes[at] === node)) continue;
        exits.edges.push(edges[at]);
        exits.ends.push(nodes[at]);
      }
    }
    return exits;
  }

  private load(element: Element, name: string): Property {
    const table = this.graph.table(element);
    const each = <Cell>(cellOf: (id: number) => Cell): (Cell | null)[] =>
      Array.from({ length: table.nextId }, (_, id) => (table.exists(id) ? cellOf(id) : null));
    if (element === "node" && name === "_id") {
      const keys = each((id) => this.graph.nodes.keyOf(id) ?? String(table.get(id, name) ?? id));
      const areInts = keys.every((key) => key === null || WHOLE_NUMBER.test(key));
      return propertyOf(areInts ? keys.map((key) => (key === null ? null : BigInt(key))) : keys);
    }
    if (element === "edge" && (name === "_from" || name === "_to")) {
      const ids = this.property("node", "_id");
      return { ...ids, read: (_, from, to) => ids.read(name === "_from" ? from : to, from, to) };
    }
    const column = table.findColumn(name);
    if (column) return propertyOf(each((id) => scalarOf(column.get(id))));
    if (name === (element === "node" ? "labelV" : "labelE"))
      return propertyOf(each((id) => table.labelsOf(id).join("::") || null));
    // The readers make an edge's `label` its label.
    if (element === "edge" && name === "label")
      return propertyOf(each((id) => table.labelsOf(id).find((label) => label !== NO_LABEL) ?? null));
    return { type: "Any", exists: false, isNeverNegative: true, read: () => null };
  }
}
