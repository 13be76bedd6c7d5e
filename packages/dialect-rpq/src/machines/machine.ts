import type { Extent, Item, ItemSet } from "../values/item.js";
import { ATOM, allowed, tupleExtent } from "../values/limits.js";
import { positionOf } from "../values/order.js";
import { computedSet, has } from "../values/sets.js";
import { EdgeBuilder, type Edges } from "./edges.js";

export const MOST_VERTICES = 10_000_000;

/** The vertices of a graph in ascending order. A vertex's number is its position. */
export interface Vertices {
  readonly count: number;
  /** Of each name. */
  readonly extent: Extent;
  nameOf(vertex: number): Item;
}

/** A graph as a finite automaton with any number of starts. It never changes. */
export interface Machine {
  readonly kind: "machine";
  readonly vertices: Vertices;
  readonly edges: Edges;
  /** Both ascend. */
  readonly start: Int32Array;
  readonly final: Int32Array;
  readonly isLoaded: boolean;
  /** Of an intersection: the vertices in which `get_reachable` answers, and which of them each pair stands for. */
  readonly answers?: { readonly vertices: Vertices; readonly of: Int32Array };
}

export type Role = "start" | "final";

/** With the vertices 0 to `count - 1`. */
export function numbered(count: number, edges: EdgeBuilder, start: Iterable<number>, final: Iterable<number>): Machine {
  return {
    kind: "machine",
    vertices: { count, extent: ATOM, nameOf: (vertex) => vertex },
    edges: edges.finish(count),
    start: Int32Array.from(start),
    final: Int32Array.from(final),
    isLoaded: false,
  };
}

export function symbol(label: string): Machine {
  const edges = new EdgeBuilder();
  edges.add(0, label, 1);
  return numbered(2, edges, [0], [1]);
}

/** By vertex, 1 if it has the role. */
export function flagsOf(machine: Machine, role: Role): Uint8Array {
  const flags = new Uint8Array(machine.vertices.count);
  for (const vertex of machine[role]) flags[vertex] = 1;
  return flags;
}

export function vertexSet({ vertices }: Machine): ItemSet {
  return computedSet(vertices.count, vertices.extent, vertices.nameOf);
}

export function roleSet(machine: Machine, role: Role): ItemSet {
  const { vertices, [role]: members } = machine;
  return computedSet(members.length, vertices.extent, (at) => vertices.nameOf(members[at]));
}

export function labelSet({ edges: { labels } }: Machine): ItemSet {
  return computedSet(labels.length, ATOM, (at) => labels[at]);
}

export function edgeSet({
  vertices: { extent, nameOf },
  edges: { labels, sources, codes, targets },
}: Machine): ItemSet {
  return computedSet(sources.length, tupleExtent(extent, ATOM, extent), (edge) => [
    nameOf(sources[edge]),
    labels[codes[edge]],
    nameOf(targets[edge]),
  ]);
}

/** Gives the role to those of the items that are vertices, and to `kept`. It looks up the fewer among the more. */
export function withRole(machine: Machine, role: Role, items: ItemSet, kept: Iterable<number> = []): Machine {
  const { count, extent, nameOf } = machine.vertices;
  const vertices: ItemSet = { size: count, extent: count > 0 ? allowed(extent) : extent, at: nameOf };
  const members = new Set(kept);
  if (items.size < count) for (let at = 0; at < items.size; at++) members.add(positionOf(items.at(at), vertices));
  else for (let vertex = 0; vertex < count; vertex++) if (has(items, nameOf(vertex))) members.add(vertex);
  members.delete(-1);
  return { ...machine, [role]: Int32Array.from(members).sort() };
}
