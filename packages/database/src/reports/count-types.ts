import { type Graph, type Schema, typeIdentity, UNLABELLED } from "@minigql/graph/internal";
import type { SchemaReport } from "./schema-report.js";

interface Tally {
  readonly example: number;
  count: number;
}

/** Counts the ids that have the same number, and keeps one of them. */
function tally(ids: Int32Array, kindOf: (id: number) => number): Iterable<Tally> {
  const tallies = new Map<number, Tally>();
  for (const id of ids) {
    const known = tallies.get(kindOf(id));
    if (known) known.count++;
    else tallies.set(kindOf(id), { example: id, count: 1 });
  }
  return tallies.values();
}

export function countTypes({ nodes, edges }: Graph, { nodeTypes, relationTypes }: Schema): SchemaReport["counts"] {
  const counts = new Map<string, number>();
  const add = (type: Parameters<typeof typeIdentity>[0], count: number): void => {
    counts.set(typeIdentity(type), (counts.get(typeIdentity(type)) ?? 0) + count);
  };
  const typesOf = (node: number): readonly string[] =>
    nodes.labelsOf(node).length > 0 ? nodes.labelsOf(node) : [UNLABELLED];
  const codes = nodes.labelCodes;
  for (const { example, count } of tally(nodes.ids(), (id) => codes[id])) {
    for (const label of typesOf(example)) add({ label }, count);
  }
  const codeCount = codes.reduce((most, code) => Math.max(most, code + 1), 1);
  const endsOf = (id: number): number => codes[edges.sourceOf(id)] * codeCount + codes[edges.targetOf(id)];
  for (const label of edges.labelsInUse()) {
    for (const { example, count } of tally(edges.withLabel(label), endsOf)) {
      for (const source of typesOf(edges.sourceOf(example)))
        for (const target of typesOf(edges.targetOf(example))) add({ source, label, target }, count);
    }
  }
  const countOf = (type: Schema["nodeTypes"][number]): number => counts.get(typeIdentity(type)) ?? 0;
  return { nodeTypes: nodeTypes.map(countOf), relationTypes: relationTypes.map(countOf) };
}
