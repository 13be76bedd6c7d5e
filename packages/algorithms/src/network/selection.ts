import { didYouMean, Fault } from "@minigql/diagnostics";
import { formatValue, type Graph, UNLABELLED } from "@minigql/graph/internal";

/** The part of a graph that an algorithm sees. An edge counts only if both its ends do. */
export interface Selection {
  /** By default, all nodes. `Node` also selects those without a label. */
  readonly label?: string;
  /** By default, all edges. */
  readonly relation?: string;
}

export interface Weighted {
  /** A numeric attribute of every selected edge. By default each edge weighs 1. */
  readonly weight?: string;
}

export type Direction = "outgoing" | "incoming" | "both";

const DIRECTIONS: readonly Direction[] = ["outgoing", "incoming", "both"];

export interface Directed {
  /** Which of its edges lead on from a node. One that is marked undirected always does. */
  readonly direction?: Direction;
}

export function requireDirection(direction: string): void {
  if (DIRECTIONS.some((known) => known === direction)) return;
  throw new Fault(
    "InvalidArgumentValue",
    `the direction must be "outgoing", "incoming" or "both", but is ${formatValue(direction)}`,
    didYouMean(direction, DIRECTIONS),
  );
}

export function selectNodes(graph: Graph, label: string | undefined): Int32Array {
  const { nodes } = graph;
  if (label === undefined) return nodes.ids();
  const fitsUnlabelled = (id: number): boolean => nodes.labelsOf(id).length === 0 || nodes.labelsOf(id).includes(label);
  const ids = label === UNLABELLED ? nodes.ids().filter(fitsUnlabelled) : nodes.withLabel(label).slice();
  if (ids.length > 0 || graph.declares("node", label)) return ids;
  throw new Fault("UnknownLabel", `no node has the label \`${label}\``, didYouMean(label, nodes.labelsInUse()));
}

export function selectRelations(graph: Graph, relation: string | undefined): string[] {
  const inUse = graph.edges.labelsInUse();
  if (relation === undefined) return inUse;
  if (inUse.includes(relation)) return [relation];
  if (graph.declares("edge", relation)) return [];
  throw new Fault("UnknownRelation", `no edge has the relation \`${relation}\``, didYouMean(relation, inUse));
}
