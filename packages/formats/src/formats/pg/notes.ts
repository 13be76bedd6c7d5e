import { type ElementTable, type Graph, kindOf, type Value } from "@minigql/graph/internal";
import { parseValue, printValue } from "./values.js";

// Database files hold notes under these names.
const TYPES = "pg.types";
const ORDER = "pg.order";
const SPELLING = "pg.spelling.";
const EDGE_ID = "pg.id";
const UNLABELLED = "pg.unlabelled";
const PLACE = "pg.place";

/** How the properties of the vertices, or of the edges, were written. An order is a JSON list without its brackets. */
class PropertyNotes {
  constructor(private readonly table: ElementTable) {}

  /** Puts a property after the element's others. */
  append(id: number, name: string): void {
    const before = this.table.note(id, ORDER);
    this.table.setNote(id, ORDER, `${before === null ? "" : `${before},`}${JSON.stringify(name)}`);
  }

  setOrder(id: number, names: Iterable<string>): void {
    this.table.setNote(id, ORDER, JSON.stringify([...names]).slice(1, -1) || null);
  }

  noteSpelling(id: number, name: string, value: Value, text: string): void {
    if (kindOf(value) === "date") this.table.setNote(id, SPELLING + name, text.replace(/[ \t]/g, ""));
  }

  /** The element's properties in their order. Those that another language has set come last. */
  arrange<Item>(id: number, properties: ReadonlyMap<string, Item>): [string, Item][] {
    if (properties.size < 2) return [...properties];
    const order: string[] = JSON.parse(`[${this.table.note(id, ORDER) ?? ""}]`);
    const names = new Set([...order, ...properties.keys()]);
    return [...names].filter((name) => properties.has(name)).map((name) => [name, properties.get(name) as Item]);
  }

  /** A date as it was written, unless another language has changed it since. */
  print(id: number, name: string, value: Value): string {
    const written = kindOf(value) === "date" ? (this.table.note(id, SPELLING + name) as string | null) : null;
    return written && String(parseValue("Date", written)) === String(value) ? written : printValue(value);
  }
}

/** What the pg notation says of a graph besides its elements and values. The graph keeps it, in notes. */
export class PgNotes {
  readonly node: PropertyNotes;
  readonly edge: PropertyNotes;
  private parsed?: { readonly text?: string; readonly types: ReadonlyMap<string, string> };

  constructor(private readonly graph: Graph) {
    this.node = new PropertyNotes(graph.nodes);
    this.edge = new PropertyNotes(graph.edges);
  }

  /** The declared type of each property, as written. */
  get types(): ReadonlyMap<string, string> {
    const text = this.graph.note(TYPES);
    if (!this.parsed || this.parsed.text !== text) this.parsed = { text, types: new Map(JSON.parse(text ?? "[]")) };
    return this.parsed.types;
  }

  addTypes(types: ReadonlyMap<string, string>): void {
    if (types.size > 0) this.graph.setNote(TYPES, JSON.stringify([...new Map([...this.types, ...types])]));
  }

  get hasEdgeIds(): boolean {
    return this.graph.edges.noteNames().includes(EDGE_ID);
  }

  edgeId(edge: number): string | undefined {
    return (this.graph.edges.note(edge, EDGE_ID) as string | null) ?? undefined;
  }

  setEdgeId(edge: number, name: string): void {
    this.graph.edges.setNote(edge, EDGE_ID, name);
  }

  /** The store gives such an edge a default label. */
  isUnlabelled(edge: number): boolean {
    return this.graph.edges.note(edge, UNLABELLED) === true;
  }

  unlabelledEdges(): number[] {
    return this.edgesWith(UNLABELLED);
  }

  setUnlabelled(edge: number, isUnlabelled: boolean): void {
    this.graph.edges.setNote(edge, UNLABELLED, isUnlabelled || null);
  }

  /** An edge that was replaced, to move or label it, stays in the place of the first one. */
  replaceEdge(old: number, edge: number): void {
    const { edges } = this.graph;
    for (const name of edges.noteNames()) edges.setNote(edge, name, edges.note(old, name));
    edges.setNote(edge, PLACE, BigInt(this.placeOf(old)));
  }

  /** The edges that have replaced others. */
  replacements(): number[] {
    return this.edgesWith(PLACE);
  }

  /** Sorts edges into the order in which they first appeared. Unless some were replaced, the store's order is that. */
  inOrder(edges: Int32Array): Int32Array {
    return this.hasPlaces ? edges.sort((one, other) => this.placeOf(one) - this.placeOf(other)) : edges;
  }

  private edgesWith(note: string): number[] {
    const { edges } = this.graph;
    return edges.noteNames().includes(note) ? [...edges.ids().filter((edge) => edges.note(edge, note) !== null)] : [];
  }

  private get hasPlaces(): boolean {
    return this.graph.edges.noteNames().includes(PLACE);
  }

  private placeOf(edge: number): number {
    return Number(this.graph.edges.note(edge, PLACE) ?? edge);
  }
}
