import { valuesOf } from "../columns/vector.js";
import { UNLABELLED } from "../schema/schema.js";
import type { Value } from "../values/value.js";
import { ValueMap } from "../values/value-map.js";
import type { Graph } from "./graph.js";

const SAMPLE_SIZE = 128;

/** What a planner may ask about a graph. Without a label, a question is about all nodes or all edges. */
export interface Statistics {
  count(element: "node" | "edge", label?: string): number;
  /** About how many different values an attribute takes. */
  distinctValues(element: "node" | "edge", label: string | undefined, attribute: string): number;
  /** @internal The values of an attribute on a few nodes, evenly spread. */
  sample?(label: string | undefined, attribute: string): readonly Value[];
  /** @internal Whether it is certain that each edge of the relation has a node with the label at that end. */
  endsHaveLabel?(relation: string, end: "source" | "target", label: string): boolean;
  /** @internal Whether it is certain that no edge of the relation leads from a node to itself. */
  isLoopFree?(relation: string): boolean;
}

/** Ask them between statements. */
export function statisticsOf(graph: Graph): Statistics {
  const count: Statistics["count"] = (element, label) =>
    label === undefined ? graph.table(element).count : graph.table(element).countWithLabel(label);
  const sampleOf = (element: "node" | "edge", label: string | undefined, attribute: string): readonly Value[] => {
    const table = graph.table(element);
    const members = label === undefined ? undefined : table.withLabel(label);
    const total = members?.length ?? table.nextId;
    const ids = new Int32Array(Math.min(total, SAMPLE_SIZE));
    for (let at = 0; at < ids.length; at++) {
      const position = Math.floor(((at + 0.5) * total) / ids.length);
      ids[at] = members ? members[position] : position;
    }
    return valuesOf(table.gather(ids, attribute));
  };
  const distinctValues: Statistics["distinctValues"] = (element, label, attribute) =>
    estimateDistinct(
      sampleOf(element, label, attribute),
      label === undefined ? graph.table(element).nextId : count(element, label),
    );
  // The schema has a type for each label of each end, and never forgets one.
  const endsHaveLabel: Statistics["endsHaveLabel"] = (relation, end, label) =>
    label !== UNLABELLED &&
    graph.schema().relationTypes.every((type) => type.label !== relation || type[end] === label);
  return {
    count,
    distinctValues,
    sample: (label, attribute) => sampleOf("node", label, attribute),
    endsHaveLabel,
    isLoopFree: (relation) => !graph.edges.mayHaveLoops(relation),
  };
}

/** Haas and Stokes's estimator: the more values occur just once in the sample, the more are unseen. */
function estimateDistinct(sample: readonly Value[], total: number): number {
  const occurrences = new ValueMap<number>();
  let singles = 0;
  for (const value of sample) {
    const seen = occurrences.get(value) ?? 0;
    occurrences.set(value, seen + 1);
    if (seen <= 1) singles += seen === 0 ? 1 : -1;
  }
  const size = sample.length;
  return size === 0 ? 1 : (size * occurrences.size) / (size - singles + (singles * size) / total);
}
