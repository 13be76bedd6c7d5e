import type { Graph, Value } from "@minigql/graph";
import type { Draft, DraftTable } from "./draft.js";

const ROWS_PER_COPY = 10_000;

/** Fills an empty draft with the elements of a graph in memory, under the same ids. */
export async function writeGraph(draft: Draft, graph: Graph): Promise<void> {
  const { nodes, edges } = graph;
  const homes: number[] = [];
  const homeOf = (node: number): number => homes[nodes.labelCodes[node]];
  const ownCells = {
    node: (id: number): (Value | undefined)[] => [id, nodes.keyOf(id)],
    edge(id: number): Value[] {
      const [source, target] = [edges.sourceOf(id), edges.targetOf(id)];
      return [id, source, target, homeOf(source), homeOf(target), edges.isUndirected(id)];
    },
  };
  for (const element of ["node", "edge"] as const) {
    const elements = graph.table(element);
    const tables: DraftTable[] = [];
    const names = elements.attributeNames();
    draft.noteAttributes(element, names);
    draft.nextIds[element] = elements.nextId;
    let count = 0;
    for (const id of elements.ids()) {
      const code = elements.labelCodes[id];
      tables[code] ??= draft.tableFor(element, elements.labelsOf(id));
      if (element === "node") homes[code] = tables[code].number;
      tables[code].sheet.add(
        ownCells[element](id),
        names,
        names.map((name) => elements.get(id, name)),
      );
      if (++count % ROWS_PER_COPY === 0) await draft.flush(element);
    }
    await draft.flush(element);
  }
}
