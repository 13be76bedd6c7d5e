import { NONE } from "@minigql/graph";
import { TICK } from "../runtime/operator.js";
import { type Findings, type Search, STEPS_PER_TICK } from "./search.js";

const NO_EDGES: readonly number[] = [];

function markNeighbours({ stepper, marks }: Search, node: number): void {
  const { nodes, start, end } = stepper.from(node);
  for (let at = start; at < end; at++) marks.add(nodes[at]);
}

/** Each node that some walk of an allowed length leads to, once. */
export function* reach(search: Search): Findings {
  const { marks, from, to, min, max } = search;
  marks.reset();
  marks.add(from);
  // Before the least length, a node that was met earlier counts again.
  for (let depth = 0; depth < min && marks.nodes.length > 0; depth++) {
    const frontier = marks.nodes.view().slice();
    marks.reset();
    for (const node of frontier) markNeighbours(search, node);
    yield TICK;
  }
  for (let at = 0, depth = min, levelEnd = marks.nodes.length; at < marks.nodes.length && depth <= max; at++) {
    if (at === levelEnd) [depth, levelEnd] = [depth + 1, marks.nodes.length];
    const node = marks.nodes.data[at];
    if (to === NONE || node === to) yield { node, edges: NO_EDGES };
    if (node === to) return;
    if (depth < max) markNeighbours(search, node);
    if (at % STEPS_PER_TICK === STEPS_PER_TICK - 1) yield TICK;
  }
}
