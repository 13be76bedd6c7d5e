import { IntList, Neighbours } from "@minigql/graph/internal";
import { TICK } from "../../runtime/operator.js";
import type { Moves } from "../moves/moves.js";
import { Heap } from "../progress/frontier.js";
import { STEPS_PER_TICK } from "../search.js";
import type { Work } from "./region.js";

/** Only the moves that a walk from the sources can take without passing a weight. No edge may weigh less than 0. */
export function* withinRadius(
  moves: Moves,
  sources: readonly number[],
  weightOf: (edge: number) => number,
  radius: number,
): Work<Moves> {
  const distances = new Map(sources.map((source) => [source, 0]));
  const ranges = new Map<number, readonly [start: number, end: number]>();
  const [keptNodes, keptEdges, heap, view] = [new IntList(), new IntList(), new Heap(), new Neighbours()];
  for (const source of sources) heap.add(source, 0);
  while (heap.nearest <= Number.MAX_VALUE) {
    const [base, state, first] = [heap.nearest, heap.take(), keptNodes.length];
    if (ranges.has(state)) continue;
    const { nodes, edges, start, end } = moves.from(state, undefined);
    for (let at = start; at < end; at++) {
      const distance = Math.min(base + weightOf(edges[at]), Number.MAX_VALUE);
      if (distance > radius) continue;
      keptNodes.push(nodes[at]);
      keptEdges.push(edges[at]);
      if (distance >= (distances.get(nodes[at]) ?? Number.POSITIVE_INFINITY)) continue;
      distances.set(nodes[at], distance);
      heap.add(nodes[at], distance);
    }
    if (ranges.set(state, [first, keptNodes.length]).size % STEPS_PER_TICK === 0) yield TICK;
  }
  return {
    from(state) {
      view.point(keptNodes.data, keptEdges.data, ...(ranges.get(state) ?? ([0, 0] as const)));
      return view;
    },
  };
}
