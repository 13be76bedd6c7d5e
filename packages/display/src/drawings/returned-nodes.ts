import { Edge, Node, Path, type ResultValue, TemporalValue } from "@minigql/graph";
import type { Table } from "../tables/table.js";

/** The ids of the nodes that a table holds or that its edges join, however deep in lists, maps and paths. */
export function nodeIdsIn({ rows }: Table): number[] {
  const ids = new Set<number>();
  const pending: (readonly ResultValue[])[] = [...rows];
  for (let values = pending.pop(); values; values = pending.pop()) {
    for (const value of values) {
      if (value === null || typeof value !== "object" || value instanceof TemporalValue) continue;
      if (value instanceof Node) ids.add(value.id);
      else if (value instanceof Edge) ids.add(value.source).add(value.target);
      else pending.push(value instanceof Path ? value.nodes : Object.values(value));
    }
  }
  return [...ids].sort((a, b) => a - b);
}
