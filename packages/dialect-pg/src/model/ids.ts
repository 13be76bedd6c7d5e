import type { PgNotes } from "@minigql/formats/internal";
import type { Graph } from "@minigql/graph";

export type Element = "node" | "edge";

/**
 * The ids that pg knows the elements by. Other languages add and remove elements without a word, so each is named
 * when first needed: by what its file called it if that is free, and else by a made-up id. It then keeps its id.
 */
export class Ids {
  private readonly names: Record<Element, string[]> = { node: [], edge: [] };
  private readonly holders: Record<Element, Map<string, number>> = { node: new Map(), edge: new Map() };
  /** Every element below these has been named. */
  private readonly named: Record<Element, number> = { node: 0, edge: 0 };

  constructor(
    private readonly graph: Graph,
    private readonly notes: PgNotes,
  ) {}

  find(element: Element, name: string): number | undefined {
    this.catchUp(element);
    return this.holder(element, name);
  }

  of(element: Element, id: number): string {
    this.catchUp(element);
    return this.names[element][id];
  }

  *all(element: Element): Iterable<string> {
    for (const id of this.graph.table(element).ids()) yield this.of(element, id);
  }

  /** For an element that has just been made. */
  give(element: Element, id: number, name: string): void {
    if (element === "node") this.graph.nodes.keys.set(id, name);
    else this.notes.setEdgeId(id, name);
  }

  private holder(element: Element, name: string): number | undefined {
    const id = this.holders[element].get(name);
    return id !== undefined && this.graph.table(element).exists(id) ? id : undefined;
  }

  private claim(element: Element, id: number, name: string | undefined): boolean {
    if (name === undefined || (this.holder("node", name) ?? this.holder("edge", name)) !== undefined) return false;
    this.names[element][id] = name;
    this.holders[element].set(name, id);
    return true;
  }

  private catchUp(element: Element): void {
    const { graph, notes } = this;
    const table = graph.table(element);
    if (element === "edge") this.catchUp("node");
    const first = this.named[element];
    if (first === table.nextId) return;
    this.named[element] = table.nextId;
    const unnamed: number[] = [];
    for (let id = first; id < table.nextId; id++) {
      // This also keeps the array free of holes.
      this.names[element][id] = "";
      const given = element === "node" ? graph.nodes.keyOf(id) : notes.edgeId(id);
      if (table.exists(id) && !this.claim(element, id, given)) unnamed.push(id);
    }
    // A made-up id must not take the one that a file gave to an edge.
    if (element === "node" && unnamed.length > 0 && notes.hasEdgeIds) this.catchUp("edge");
    for (const id of unnamed) {
      let name = element === "node" ? this.madeUpVertexId(id) : `e${id + 1}`;
      while (!this.claim(element, id, name)) name += "_";
    }
  }

  /** Files may use a key once for each label. */
  private madeUpVertexId(node: number): string {
    const [key, label] = [this.graph.nodes.keyOf(node), this.graph.nodes.labelsOf(node).at(0)];
    const qualified = key === undefined || label === undefined ? undefined : `${label}:${key}`;
    return qualified !== undefined && this.holder("node", qualified) === undefined ? qualified : `n${node + 1}`;
  }
}
