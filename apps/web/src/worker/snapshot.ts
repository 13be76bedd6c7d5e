import { count, type Subgraph, type Table } from "@minigql/display/internal";
import { Exporter, type Graph } from "@minigql/graph";
import type { Picture, Snapshot } from "../protocol.js";
import { briefCells, clipped } from "./cells.js";
import { MOST_EDGES, MOST_NODES, pictureOf, pictureOfResult, sampleOf } from "./pictures.js";

export const MOST_ROWS_COUNTED = 10_000;
const MOST_ROWS_SHOWN = 100;

function subgraphOf(graph: Graph, nodeIds: Iterable<number>): Subgraph {
  const { nodes, edges } = graph;
  const exporter = new Exporter(graph, "bigint");
  const ids = new Set([...nodeIds].filter((id) => nodes.exists(id)));
  const among = edges.ids().filter((id) => ids.has(edges.sourceOf(id)) && ids.has(edges.targetOf(id)));
  return { nodes: Array.from(ids, (id) => exporter.node(id)), edges: Array.from(among, (id) => exporter.edge(id)) };
}

/** A small graph is drawn whole, with what the table binds highlighted. */
async function pictureAt(graph: Graph, table: Table): Promise<Picture> {
  if (graph.nodes.count > MOST_NODES || graph.edges.count > MOST_EDGES) {
    const bound = await pictureOfResult(table, async (ids) => subgraphOf(graph, ids));
    const note = `Only what the table binds is drawn. ${bound?.note ?? ""}`;
    return { nodes: [], edges: [], ...bound, note };
  }
  const bound = sampleOf(table);
  const { nodes, edges } = pictureOf(subgraphOf(graph, graph.nodes.ids()));
  return {
    nodes: nodes.map((node) => ({ ...node, highlighted: bound.nodes.has(node.id) })),
    edges: edges.map((edge) => ({ ...edge, highlighted: bound.edges.has(edge.id) })),
  };
}

function summaryOf({ nodes, edges }: Graph, { rows, columns }: Table): string {
  const size = rows.length > MOST_ROWS_COUNTED ? `Over ${count(MOST_ROWS_COUNTED, "row")}` : count(rows.length, "row");
  const shown = rows.length > MOST_ROWS_SHOWN ? `, the first ${MOST_ROWS_SHOWN} shown` : "";
  const graph = `${count(nodes.count, "node")}, ${count(edges.count, "edge")}`;
  return `${size}${columns.length === 0 ? " without columns" : shown} · ${graph}`;
}

/** The graph and the binding table as they are between two instructions. */
export async function snapshotOf(graph: Graph, table: Table): Promise<Snapshot> {
  return {
    table: clipped(briefCells({ ...table, rows: table.rows.slice(0, MOST_ROWS_SHOWN) })),
    summary: summaryOf(graph, table),
    picture: await pictureAt(graph, table),
  };
}
