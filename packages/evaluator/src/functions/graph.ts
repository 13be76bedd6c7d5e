import { EdgeRef, NodeRef } from "@minigql/graph/internal";
import { entriesOf } from "../values/access.js";
import type { Implementations } from "./implementation.js";

export const GRAPH: Implementations<"graph"> = {
  id: ([{ id }]) => BigInt(id),
  elementId: ([{ kind, id }]) => `${kind}:${id}`,
  key: ([{ id }], { graph }) => graph.nodes.keyOf(id) ?? null,
  labels: ([{ id }], { graph }) => {
    graph.nodes.require(id, "read the labels of");
    return graph.nodes.labelsOf(id);
  },
  // An edge's label and ends never change, so they can still be read once it is deleted.
  type: ([{ id }], { graph }) => graph.edges.labelOf(id),
  startNode: ([{ id }], { graph }) => new NodeRef(graph.edges.sourceOf(id)),
  endNode: ([{ id }], { graph }) => new NodeRef(graph.edges.targetOf(id)),
  keys: ([owner], { graph }) => [...entriesOf(owner, "`keys`", graph).keys()],
  properties: ([owner], { graph }) => entriesOf(owner, "`properties`", graph),
  nodes: ([path]) => path.nodes.map((id) => new NodeRef(id)),
  relationships: ([path]) => path.edges.map((id) => new EdgeRef(id)),
  length: ([path]) => BigInt(path.edges.length),
  cost: ([path]) => path.cost ?? null,
};
