import type { Change, Graph } from "@minigql/graph/internal";

/** The most elements that one record adds. Nothing else bounds a count of nodes, which take no bytes of their own. */
const MOST_ADDED = 1 << 16;

function allBelow(ids: Int32Array, end: number): boolean {
  for (let at = 0; at < ids.length; at++) if (ids[at] < 0 || ids[at] >= end) return false;
  return true;
}

/** How many elements the runs add, or NaN unless each is a shape's position and a count. */
function addedBy(runs: Int32Array, shapes: readonly unknown[]): number {
  let added = 0;
  for (let at = 0; at < runs.length; at += 2) {
    if (shapes[runs[at]] === undefined || !(runs[at + 1] > 0)) return Number.NaN;
    added += runs[at + 1];
  }
  return added;
}

function fits(change: Change, graph: Graph): boolean {
  switch (change.kind) {
    case "nodes":
      return addedBy(change.runs, change.shapes) <= MOST_ADDED;
    case "edges": {
      const added = addedBy(change.runs, change.shapes);
      return [change.sources, change.targets].every(
        (ends) => ends.length === added && allBelow(ends, graph.nodes.nextId),
      );
    }
    case "relabel":
      return allBelow(change.ids, graph.nodes.nextId);
    case "remove":
      return allBelow(change.ids, graph.table(change.element).nextId);
    case "fill": {
      const { column, first, end, values } = change;
      return first >= 0 && first + values.data.length <= end && end <= graph.table(column.element).nextId;
    }
    case "set": {
      const { column, ids, values } = change;
      return ids.length === values.data.length && allBelow(ids, graph.table(column.element).nextId);
    }
    default:
      return true;
  }
}

/**
 * The changes, each tested against the graph as those before it have left it. The store trusts counts and ids, so a
 * wrong one under a checksum that fits would cost minutes, or give a graph that fails later.
 */
export function* withinBounds(changes: Iterable<Change>, graph: Graph): Iterable<Change> {
  for (const change of changes) {
    if (!fits(change, graph)) throw new RangeError(`a count or an id of a \`${change.kind}\` record is out of range`);
    yield change;
  }
}
