import { Graph } from "@minigql/graph";
import { type Atom, type Item, intOf } from "../values/item.js";
import { ATOM } from "../values/limits.js";
import { positionOf, sortDistinct } from "../values/order.js";
import { spellItem } from "../values/print.js";
import { EdgeBuilder, eachEdge } from "./edges.js";
import { flagsOf, type Machine } from "./machine.js";

/** By the nodes' keys. If those do not tell all nodes apart, by their ids. */
function namesOf({ nodes }: Graph, ids: Int32Array): Atom[] {
  const keys = Array.from(ids, (id) => nodes.keyOf(id)).filter((key) => key !== undefined);
  if (new Set(keys).size < ids.length) return Array.from(ids);
  return keys.map((key) => (/^[0-9]+$/.test(key) ? intOf(key) : key));
}

/** A copy of the store as it is now, with every vertex both start and final. An undirected edge leads both ways. */
export function machineOf(store: Graph): Machine {
  const ids = store.nodes.ids();
  const namesById = namesOf(store, ids);
  const names = sortDistinct([...namesById]);
  const numbers = new Int32Array(store.nodes.nextId);
  ids.forEach((id, at) => {
    numbers[id] = positionOf(namesById[at], names);
  });
  const edges = new EdgeBuilder(Number.POSITIVE_INFINITY);
  for (const edge of store.edges.ids()) {
    const [source, label, target] = [store.edges.sourceOf(edge), store.edges.labelOf(edge), store.edges.targetOf(edge)];
    edges.add(source, label, target);
    if (store.edges.isUndirected(edge)) edges.add(target, label, source);
  }
  const all = Int32Array.from(names.keys());
  return {
    kind: "machine",
    vertices: { count: names.length, extent: ATOM, nameOf: (vertex) => names[vertex] },
    edges: edges.finish(names.length, numbers),
    start: all,
    final: all,
    isLoaded: true,
  };
}

function keyFor(name: Item): string {
  return typeof name === "string" ? name : [...spellItem(name)].join("");
}

/** A node for each vertex, labelled `Start` and `Final` as it is so. */
export async function storeOf(machine: Machine): Promise<Graph> {
  const store = new Graph();
  const { nodes, edges } = store;
  const [isStart, isFinal] = [flagsOf(machine, "start"), flagsOf(machine, "final")];
  await store.atomically(() => {
    const codes = [[], ["Start"], ["Final"], ["Start", "Final"]].map((labels) => nodes.codeFor(labels));
    for (let vertex = 0; vertex < machine.vertices.count; vertex++) {
      nodes.add(codes[isStart[vertex] + 2 * isFinal[vertex]]);
      const key = keyFor(machine.vertices.nameOf(vertex));
      nodes.keys.set(vertex, key);
      nodes.column("name").set(vertex, key);
    }
    eachEdge(machine.edges, (source, label, target) => edges.add(edges.codeFor(label), source, target));
  });
  return store;
}
