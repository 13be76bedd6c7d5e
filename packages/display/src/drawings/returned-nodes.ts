import { Edge, Node, Path, type ResultValue, TemporalValue } from "@minigql/graph";
import type { Table } from "../tables/table.js";

/** The nodes, edges and paths that a table holds, however deep in lists and maps. */
export function* graphValuesIn({ rows }: Table): Generator<Node | Edge | Path> {
  const pending: (readonly ResultValue[])[] = [...rows];
  for (let values = pending.pop(); values; values = pending.pop()) {
    for (const value of values) {
      if (value === null || typeof value !== "object" || value instanceof TemporalValue) continue;
      if (value instanceof Node || value instanceof Edge || value instanceof Path) yield value;
      else pending.push(Object.values(value));
    }
  }
}

/** The ids of the nodes that a table holds, or that its edges and paths join. */
export function nodeIdsIn(table: Table): number[] {
  const ids = new Set<number>();
  for (const value of graphValuesIn(table)) {
    if (value instanceof Edge) ids.add(value.source).add(value.target);
    else for (const { id } of value instanceof Path ? value.nodes : [value]) ids.add(id);
  }
  return [...ids].sort((a, b) => a - b);
}

/** The ids of what lies on the paths that a table holds. */
export function idsOnPathsIn(table: Table): Record<"nodes" | "edges", Set<number>> {
  const [nodes, edges] = [new Set<number>(), new Set<number>()];
  for (const value of graphValuesIn(table)) {
    if (!(value instanceof Path)) continue;
    for (const { id } of value.nodes) nodes.add(id);
    for (const { id } of value.edges) edges.add(id);
  }
  return { nodes, edges };
}
