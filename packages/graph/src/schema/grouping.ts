import { IntList } from "../columns/int-list.js";
import type { EdgeTable } from "../store/tables/edge-table.js";
import type { NodeTable } from "../store/tables/node-table.js";
import { type NodeType, type RelationType, typeNames } from "./schema.js";

/** @internal */
export type TypeName = Pick<NodeType, "label"> | Pick<RelationType, "source" | "label" | "target">;

/** Elements that belong to exactly the same types. */
export interface TypeGroup {
  readonly types: readonly TypeName[];
  readonly ids: Int32Array;
}

/** Groups ids by their codes. Neighbours in a file mostly agree, so the map is asked only at a change. */
function groupByCodes(ids: Int32Array, codeAt: (id: number, part: number) => number, parts: number): Int32Array[] {
  const groups = new Map<string, IntList>();
  const codes = new Array<number>(parts).fill(-1);
  let group = new IntList();
  for (let at = 0; at < ids.length; at++) {
    let changed = false;
    for (let part = 0; part < parts; part++) {
      const code = codeAt(ids[at], part);
      changed ||= code !== codes[part];
      codes[part] = code;
    }
    if (changed) {
      const identity = codes.join();
      group = groups.get(identity) ?? new IntList();
      groups.set(identity, group);
    }
    group.push(ids[at]);
  }
  return [...groups.values()].map((list) => list.drain());
}

export function groupNodes(nodes: NodeTable, ids: Int32Array): TypeGroup[] {
  const codes = nodes.labelCodes;
  return groupByCodes(ids, (id) => codes[id], 1).map((members) => ({
    types: typeNames(nodes.labelsOf(members[0])).map((label) => ({ label })),
    ids: members,
  }));
}

export function groupEdges(nodes: NodeTable, edges: EdgeTable, ids: Int32Array): TypeGroup[] {
  const [nodeCodes, edgeCodes] = [nodes.labelCodes, edges.labelCodes];
  const codeAt = (id: number, part: number): number =>
    part === 0 ? edgeCodes[id] : nodeCodes[part === 1 ? edges.sourceOf(id) : edges.targetOf(id)];
  return groupByCodes(ids, codeAt, 3).map((members) => {
    const label = edges.labelOf(members[0]);
    const sources = typeNames(nodes.labelsOf(edges.sourceOf(members[0])));
    const targets = typeNames(nodes.labelsOf(edges.targetOf(members[0])));
    return { types: sources.flatMap((source) => targets.map((target) => ({ source, label, target }))), ids: members };
  });
}
