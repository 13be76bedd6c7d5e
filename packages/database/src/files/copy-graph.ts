import { type Column, type ElementTable, Graph, hasNulls, isNullAt, type Schema } from "@minigql/graph";

function copyColumn(from: Column, ids: Int32Array, to: () => Column): void {
  const values = from.gather(ids);
  if (!hasNulls(values) || ids.some((_, row) => !isNullAt(values, row))) to().load(0, values);
}

/** Removed elements are copied too, and then removed again, so that every id stays. */
function copyTable(
  from: ElementTable,
  to: ElementTable & { remove(id: number): void },
  add: (id: number) => void,
): Int32Array {
  const ids = new Int32Array(from.nextId);
  for (let id = 0; id < ids.length; id++) {
    add(id);
    ids[id] = from.exists(id) ? id : -1;
    if (ids[id] < 0) to.remove(id);
  }
  for (const name of from.count > 0 ? from.attributeNames() : [])
    copyColumn(from.column(name), ids, () => to.column(name));
  for (const name of from.noteNames()) copyColumn(from.noteColumn(name), ids, () => to.noteColumn(name));
  return ids;
}

/**
 * The same nodes, edges, indexes and notes under the same ids. It has no declarations, and infers its types afresh.
 * The edges in `undirected` lose their direction.
 */
export function copyData(graph: Graph, undirected?: ReadonlySet<number>): Graph {
  const { nodes, edges, indexes } = graph;
  const copy = new Graph();
  const nodeCodes: number[] = [];
  const nodeIds = copyTable(nodes, copy.nodes, (id) => {
    const code = nodes.exists(id) ? nodes.labelCodes[id] : ~nodes.labelCodes[id];
    nodeCodes[code] ??= copy.nodes.codeFor(nodes.labelsOfCode(code));
    copy.nodes.add(nodeCodes[code]);
  });
  copyColumn(nodes.keys, nodeIds, () => copy.nodes.keys);
  copyTable(edges, copy.edges, (id) => {
    const code = copy.edges.codeFor(edges.labelOf(id));
    copy.edges.add(code, edges.sourceOf(id), edges.targetOf(id), edges.isUndirected(id) || undirected?.has(id));
  });
  for (const index of indexes) copy.addIndex(index);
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
