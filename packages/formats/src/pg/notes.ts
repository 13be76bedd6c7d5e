import { type Graph, kindOf, type Value } from "@minigql/graph";
import { parseValue, printValue } from "./values.js";

/** An order of properties, by its last one. Elements that got the same properties in the same order share it. */
interface Order {
  readonly last?: { readonly name: string; readonly before: Order };
  next?: Map<string, Order>;
}

/** How the properties of the vertices, or of the edges, were written. */
class PropertyNotes {
  private readonly empty: Order = {};
  private readonly orders: (Order | undefined)[] = [];
  private readonly dates = new Map<string, string[]>();

  /** Puts a property after the element's others. */
  append(id: number, name: string): void {
    const before = this.orders[id] ?? this.empty;
    before.next ??= new Map();
    if (!before.next.has(name)) before.next.set(name, { last: { name, before } });
    this.orders[id] = before.next.get(name);
  }

  setOrder(id: number, names: Iterable<string>): void {
    this.orders[id] = undefined;
    for (const name of names) this.append(id, name);
  }

  noteSpelling(id: number, name: string, value: Value, text: string): void {
    if (kindOf(value) !== "date") return;
    const texts = this.dates.get(name) ?? [];
    this.dates.set(name, texts);
    texts[id] = text.replace(/[ \t]/g, "");
  }

  /** The element's properties in their order. Those that another language has set come last. */
  arrange<Item>(id: number, properties: ReadonlyMap<string, Item>): [string, Item][] {
    if (properties.size < 2) return [...properties];
    const backwards: string[] = [];
    for (let step = this.orders[id]?.last; step; step = step.before.last) backwards.push(step.name);
    const names = new Set([...backwards.reverse(), ...properties.keys()]);
    return [...names].filter((name) => properties.has(name)).map((name) => [name, properties.get(name) as Item]);
  }

  /** A date as it was written, unless another language has changed it since. */
  print(id: number, name: string, value: Value): string {
    const written = this.dates.get(name)?.[id];
    const isCurrent = written && kindOf(value) === "date" && String(parseValue("Date", written)) === String(value);
    return isCurrent ? written : printValue(value);
  }

  /** Takes over what `other` knows of its element `from`. */
  copy(other: PropertyNotes, from: number, to: number): void {
    this.orders[to] = other.orders[from];
    for (const [name, texts] of other.dates) {
      if (texts[from] === undefined) continue;
      const own = this.dates.get(name) ?? [];
      this.dates.set(name, own);
      own[to] = texts[from];
    }
  }
}

const NOTES = new WeakMap<Graph, PgNotes>();

/** What the pg notation says of a graph and the store does not keep. Elements go by their ids in the store. */
export class PgNotes {
  /** The declared type of each property, as written. */
  readonly types: Map<string, string> = new Map();
  readonly edgeIds: (string | undefined)[] = [];
  /** The store gives these edges a default label. */
  readonly unlabelled: Set<number> = new Set();
  /** An edge that was replaced, to move or label it, stays in the place of the first one. */
  readonly places: Map<number, number> = new Map();
  readonly node: PropertyNotes = new PropertyNotes();
  readonly edge: PropertyNotes = new PropertyNotes();

  static of(graph: Graph): PgNotes {
    const notes = NOTES.get(graph) ?? new PgNotes();
    NOTES.set(graph, notes);
    return notes;
  }

  /** Adds these notes, which are about newly read elements, to those of the graph. */
  attachTo(graph: Graph, added: Readonly<Record<"node" | "edge", readonly [first: number, end: number]>>): void {
    const known = NOTES.get(graph);
    if (!known) {
      NOTES.set(graph, this);
      return;
    }
    for (const [property, type] of this.types) known.types.set(property, type);
    for (const edge of this.unlabelled) known.unlabelled.add(edge);
    for (let id = added.node[0]; id < added.node[1]; id++) known.node.copy(this.node, id, id);
    for (let id = added.edge[0]; id < added.edge[1]; id++) {
      known.edge.copy(this.edge, id, id);
      known.edgeIds[id] = this.edgeIds[id];
    }
  }

  replaceEdge(old: number, edge: number): void {
    this.edge.copy(this.edge, old, edge);
    if (this.unlabelled.delete(old)) this.unlabelled.add(edge);
    this.places.set(edge, this.places.get(old) ?? old);
    this.places.delete(old);
  }

  /** Sorts edges into the order in which they first appeared. Unless some were replaced, the store's order is that. */
  inOrder(edges: Int32Array): Int32Array {
    const { places } = this;
    return places.size === 0 ? edges : edges.sort((a, b) => (places.get(a) ?? a) - (places.get(b) ?? b));
  }
}
