// Chooses what to draw. A picture stays small enough to read, and its note tells what is left out.
import type { Database } from "@minigql/database";
import { count, graphDiagram, graphValuesIn, type Subgraph, type Table } from "@minigql/display/internal";
import { Edge, Path } from "@minigql/graph";
import type { Picture } from "../protocol.js";

export const MOST_NODES = 150;
export const MOST_EDGES = 400;
const MOST_NEIGHBOURS = 30;
const MOST_NODES_EXPLORED = 600;

/** Gives these nodes and the edges among them. */
type Among = (nodeIds: readonly number[]) => Promise<Subgraph>;

interface Sample {
  readonly nodes: Set<number>;
  readonly edges: Set<number>;
  readonly paths: Path[];
  isWhole: boolean;
}

/** What the first rows hold. */
export function sampleOf({ columns, rows }: Table): Sample {
  const sample: Sample = { nodes: new Set(), edges: new Set(), paths: [], isWhole: true };
  const take = (taken: Set<number>, id: number, most: number): void => {
    if (taken.size < most) taken.add(id);
    else sample.isWhole &&= taken.has(id);
  };
  for (const row of rows) {
    for (const value of graphValuesIn({ columns, rows: [row] })) {
      const edges = value instanceof Path ? value.edges : value instanceof Edge ? [value] : [];
      const nodes = value instanceof Path ? value.nodes : value instanceof Edge ? [] : [value];
      const ids = [...nodes.map(({ id }) => id), ...edges.flatMap(({ source, target }) => [source, target])];
      for (const id of ids) take(sample.nodes, id, MOST_NODES);
      for (const { id } of edges) take(sample.edges, id, MOST_EDGES);
      if (value instanceof Path) sample.paths.push(value);
      if (!sample.isWhole) return sample;
    }
  }
  return sample;
}

/** Every edge must have both its ends among the nodes. */
export function pictureOf(subgraph: Subgraph, paths: Path[] = [], note?: string): Picture {
  const { cards, links } = graphDiagram(subgraph, { columns: [], rows: [paths] });
  return { nodes: cards, edges: links.map((link, index) => ({ ...link, id: subgraph.edges[index].id })), note };
}

/** The nodes of a result with the edges among them, or nothing if it holds no node. */
export async function pictureOfResult(result: Table, among: Among): Promise<Picture | undefined> {
  const sample = sampleOf(result);
  if (sample.nodes.size === 0) return undefined;
  const { nodes, edges } = await among([...sample.nodes]);
  const notes = sample.isWhole ? [] : ["A sample from the first rows."];
  const returned = edges.filter(({ id }) => sample.edges.has(id));
  const drownsReturned = returned.length > 0 && edges.length - returned.length > 2 * nodes.length;
  if (edges.length <= MOST_EDGES && !drownsReturned) return pictureOf({ nodes, edges }, sample.paths, notes[0]);

  const drawn = returned.length > 0 ? returned : spread(edges, MOST_EDGES);
  notes.push(`Left out: ${count(edges.length - drawn.length, "more edge")} among these nodes.`);
  return pictureOf({ nodes, edges: drawn }, sample.paths, notes.join(" "));
}

/** Files often list edges by their source, so the first ones would all leave a few nodes. */
function spread<Item>(items: readonly Item[], most: number): Item[] {
  return Array.from({ length: most }, (_, index) => items[Math.floor((index * items.length) / most)]);
}

/** The whole graph, or a sample of a large one. */
export async function pictureOfGraph(db: Database, among: Among): Promise<Picture> {
  const { nodeCount, edgeCount } = await db.schema();
  if (nodeCount <= MOST_NODES && edgeCount <= MOST_EDGES)
    return pictureOf(await db.subgraph(undefined, { integers: "bigint" }), [], "The whole graph.");
  const pattern = edgeCount > 0 ? "()-[x]->()" : "(x)";
  const first = await db.query(`MATCH ${pattern} RETURN x LIMIT ${MOST_NODES / 2}`, { dialect: "cypher" });
  const note = `A sample of the graph's ${count(nodeCount, "node")} and ${count(edgeCount, "edge")}.`;
  return { nodes: [], edges: [], ...(await pictureOfResult(first, among)), note };
}

/** A node with its edges to the nodes that are shown, and to some more. */
export async function neighbourhood(db: Database, node: number, shown: readonly number[]): Promise<Picture> {
  const { rows } = await db.query("MATCH (a)--(b) WHERE id(a) = $node RETURN DISTINCT id(b)", {
    dialect: "cypher",
    params: { node },
  });
  const isShown = new Set(shown);
  const hidden = rows.map(([id]) => Number(id)).filter((id) => !isShown.has(id));
  const added = hidden.slice(0, Math.min(MOST_NEIGHBOURS, Math.max(0, MOST_NODES_EXPLORED - shown.length)));
  const { nodes, edges } = await db.subgraph([...shown, ...added], { integers: "bigint" });
  const touching = edges.filter(({ source, target }) => source === node || target === node);
  const notes = [
    hidden.length === 0 && "All its neighbours are shown.",
    added.length > 0 && `Added ${count(added.length, "neighbour")}.`,
    added.length < hidden.length &&
      (added.length > 0 ? `It has ${count(hidden.length - added.length, "other")}.` : "The picture is full."),
    touching.length > MOST_EDGES && `Left out: ${count(touching.length - MOST_EDGES, "more edge")} at this node.`,
  ];
  const drawn = touching.length > MOST_EDGES ? spread(touching, MOST_EDGES) : touching;
  return pictureOf({ nodes, edges: drawn }, [], notes.filter(Boolean).join(" "));
}
