import { type Column, type ElementTable, Graph, hasNulls, isNullAt, type Schema } from "@minigql/graph/internal";

function copyColumn(from: Column, ids: Int32Array, first: number, to: () => Column): void {
  const values = from.gather(ids);
  if (!hasNulls(values) || ids.some((_, row) => !isNullAt(values, row))) to().load(first, values);
}

/** Removed elements are copied too, and then removed again, so that the ids keep their distances. */
function copyTable(
  from: ElementTable,
  to: ElementTable & { remove(id: number): void },
  add: (id: number) => void,
): Int32Array {
  const first = to.nextId;
  const ids = new Int32Array(from.nextId);
  for (let id = 0; id < ids.length; id++) {
    add(id);
    ids[id] = from.exists(id) ? id : -1;
    if (ids[id] < 0) to.remove(first + id);
  }
  for (const name of from.count > 0 ? from.attributeNames() : [])
    copyColumn(from.column(name), ids, first, () => to.column(name));
  for (const name of from.noteNames()) copyColumn(from.noteColumn(name), ids, first, () => to.noteColumn(name));
  return ids;
}

/** Adds the nodes, edges and indexes of one graph after those of another. The edges in `undirected` lose their direction. */
export function appendData(to: Graph, { nodes, edges, indexes }: Graph, undirected?: ReadonlySet<number>): void {
  const first = to.nodes.nextId;
  const nodeCodes: number[] = [];
  const nodeIds = copyTable(nodes, to.nodes, (id) => {
    const code = nodes.codeOf(id);
    nodeCodes[code] ??= to.nodes.codeFor(nodes.labelsOfCode(code));
    to.nodes.add(nodeCodes[code]);
  });
  copyColumn(nodes.keys, nodeIds, first, () => to.nodes.keys);
  copyTable(edges, to.edges, (id) => {
    const code = to.edges.codeFor(edges.labelOf(id));
    const isUndirected = edges.isUndirected(id) || undirected?.has(id);
    to.edges.add(code, first + edges.sourceOf(id), first + edges.targetOf(id), isUndirected);
  });
  for (const index of indexes) if (!to.indexes.some(({ name }) => name === index.name)) to.addIndex(index);
}

/** The same nodes, edges, indexes and notes under the same ids. It has no declarations, and infers its types afresh. */
export function copyData(graph: Graph, undirected?: ReadonlySet<number>): Graph {
  const copy = new Graph();
  appendData(copy, graph, undirected);
  copy.redefine({ notes: graph.notes });
  return copy;
}

/** The declarations as they were written, without what the data has added to them. */
export function declaredIn({ nodeTypes, relationTypes }: Schema): Schema {
  const written = <Type extends Schema["nodeTypes"][number]>(types: readonly Type[]): Type[] =>
    types
      .filter(({ declared }) => declared)
      .map((type) => ({
        ...type,
        attributes: type.attributes.filter(({ inferred }) => !inferred).map(({ hasGaps: _, ...rest }) => rest),
      }));
  return { nodeTypes: written(nodeTypes), relationTypes: written(relationTypes) };
}

export function copyGraph(graph: Graph): Graph {
  const copy = copyData(graph);
  copy.declare(declaredIn(graph.schema()));
  return copy;
}
