import type { Column } from "../columns/column.js";
import { IntList } from "../columns/int-list.js";
import type { Lane } from "../columns/lane.js";
import { isNullAt } from "../columns/vector.js";
import type { Graph } from "../store/graph.js";
import type { ElementTable } from "../store/tables/element-table.js";
import type { Change, ColumnName, Definitions } from "./change.js";
import { Journal } from "./journal.js";

/** The most elements in one change. */
const CHUNK = 1 << 16;
/** A column takes over its first dictionary as it is, but has to look up each string of a further one. */
const STRING_CHUNK = 1 << 20;

function* ranges(first: number, end: number, size = CHUNK): Iterable<readonly [from: number, to: number]> {
  for (let from = first; from < end; from += size) yield [from, Math.min(from + size, end)];
}

function* pieces(ids: Int32Array): Iterable<Int32Array> {
  for (const [from, to] of ranges(0, ids.length)) yield ids.subarray(from, to);
}

/** The different codes of a range of ids, and the runs of their positions. */
function runsOf(from: number, to: number, codeOf: (id: number) => number): { codes: number[]; runs: Int32Array } {
  const positions = new Map<number, number>();
  const runs = new IntList();
  for (let id = from; id < to; ) {
    const [start, code] = [id, codeOf(id)];
    do id++;
    while (id < to && codeOf(id) === code);
    const position = positions.get(code) ?? positions.size;
    positions.set(code, position);
    runs.push(position);
    runs.push(id - start);
  }
  return { codes: [...positions.keys()], runs: runs.view() };
}

function* newNodes({ nodes }: Graph, first: number): Iterable<Change> {
  for (const [from, to] of ranges(first, nodes.nextId)) {
    const { codes, runs } = runsOf(from, to, (id) => nodes.codeOf(id));
    yield { kind: "nodes", shapes: codes.map((code) => nodes.labelsOfCode(code)), runs };
  }
}

function* newEdges({ edges }: Graph, first: number): Iterable<Change> {
  if (first === 0 && edges.count > 0)
    yield { kind: "reserve", edges: edges.labelsInUse().map((label) => [label, edges.countWithLabel(label)]) };
  for (const [from, to] of ranges(first, edges.nextId)) {
    const { codes, runs } = runsOf(from, to, (id) => 2 * edges.codeOf(id) + Number(edges.isUndirected(id)));
    const shapes = codes.map((code) => ({ label: edges.labelsOfCode(code >> 1)[0], undirected: code % 2 === 1 }));
    yield { kind: "edges", shapes, runs, ...edges.ends(from, to) };
  }
}

function* relabellings({ nodes }: Graph, journal: Journal): Iterable<Change> {
  const byCode = new Map<number, IntList>();
  for (const id of journal.recodedIds().filter((id) => nodes.exists(id))) {
    const ids = byCode.get(nodes.codeOf(id)) ?? new IntList();
    byCode.set(nodes.codeOf(id), ids);
    ids.push(id);
  }
  for (const [code, all] of byCode)
    for (const ids of pieces(all.view())) yield { kind: "relabel", labels: nodes.labelsOfCode(code), ids };
}

function* removals(table: ElementTable, journal: Journal): Iterable<Change> {
  const removed = new IntList();
  for (const id of journal.recodedIds()) if (!table.exists(id)) removed.push(id);
  const { labelCodes, nextId } = table;
  for (let id = journal.firstNew; id < nextId; id++) if (labelCodes[id] < 0) removed.push(id);
  for (const ids of pieces(removed.view())) yield { kind: "remove", element: table.kind, ids };
}

/** Values that are far apart go with their ids. Those of removed elements are left out. */
function* newValues(table: ElementTable, column: ColumnName, lane: Lane, firstNew: number): Iterable<Change> {
  const { vector, first } = lane;
  const start = Math.max(firstNew, first);
  let end = Math.min(table.nextId, first + vector.data.length);
  while (end > start && isNullAt(vector, end - 1 - first)) end--;
  for (const [from, to] of ranges(start, end, lane.kind === "string" ? STRING_CHUNK : CHUNK)) {
    const held = new IntList();
    for (let id = from; id < to; id++) if (table.exists(id) && !isNullAt(vector, id - first)) held.push(id);
    if (held.length === 0) continue;
    const ids = held.view();
    const span = ids[ids.length - 1] - ids[0] + 1;
    if (2 * ids.length < span) yield { kind: "set", column, ids, values: lane.gather(ids) };
    else {
      const rows = new Int32Array(span).fill(-1);
      for (const id of ids) rows[id - ids[0]] = id;
      yield { kind: "fill", column, first: ids[0], end, values: lane.gather(rows) };
    }
  }
}

function* columnsOf({ nodes }: Graph, table: ElementTable): Iterable<readonly [ColumnName, Column]> {
  const element = table.kind;
  if (element === "node") yield [{ element, role: "key", name: "" }, nodes.keys];
  for (const name of table.attributeNames()) yield [{ element, role: "attribute", name }, table.column(name)];
  for (const name of table.noteNames()) yield [{ element, role: "note", name }, table.noteColumn(name)];
}

function* values(graph: Graph, table: ElementTable, journal: Journal): Iterable<Change> {
  const names = table.attributeNames().slice(journal.firstNewAttribute);
  if (names.length > 0) yield { kind: "attributes", element: table.kind, names };
  for (const [name, column] of columnsOf(graph, table)) {
    for (const ids of pieces(journal.writtenIn(column).filter((id) => table.exists(id))))
      yield { kind: "set", column: name, ids, values: column.gather(ids) };
    for (const lane of column.lanes) yield* newValues(table, name, lane, journal.firstNew);
  }
}

/**
 * What `applyChanges` needs to make the same graph: of an empty one or, with `sinceBegin`, of the graph as it was when
 * its open transaction began. The graph must hold still meanwhile.
 */
export function* changesOf(graph: Graph, { sinceBegin = false } = {}): Iterable<Change> {
  const start = sinceBegin ? graph.transaction : undefined;
  const { node, edge } = start?.journals ?? { node: new Journal(), edge: new Journal() };
  yield* newNodes(graph, node.firstNew);
  yield* newEdges(graph, edge.firstNew);
  yield* relabellings(graph, node);
  yield* removals(graph.edges, edge);
  yield* removals(graph.nodes, node);
  yield* values(graph, graph.nodes, node);
  yield* values(graph, graph.edges, edge);
  const changed = Object.entries(graph.definitions()).filter(
    ([part, now]) => now !== start?.definitions[part as keyof Definitions],
  );
  if (changed.length > 0) yield { kind: "define", definitions: Object.fromEntries(changed) };
}
