import { IntList, NONE } from "@minigql/graph";
import { TICK } from "../runtime/operator.js";
import { type Findings, type Search, STEPS_PER_TICK } from "./search.js";

/** Every path of an allowed length, depth first. Gives whether any path got as far as `max` edges. */
export function* enumerate({ stepper, from, to, min, max }: Search, kind: "walk" | "trail"): Findings<boolean> {
  const edges: number[] = [];
  const used = new Set<number>();
  /** Three numbers for each step still to take: the length of the path before it, its edge and its node. */
  const pending = new IntList();
  let reachedMax = false;
  for (let node = from, steps = 1; ; steps++) {
    if (edges.length >= min && edges.length <= max && (to === NONE || node === to)) yield { node, edges };
    if (edges.length >= max) reachedMax = true;
    else {
      const next = stepper.from(node);
      for (let at = next.end - 1; at >= next.start; at--) {
        if (used.has(next.edges[at])) continue;
        pending.push(edges.length);
        pending.push(next.edges[at]);
        pending.push(next.nodes[at]);
      }
    }
    if (pending.length === 0) return reachedMax;
    if (steps % STEPS_PER_TICK === 0) yield TICK;
    pending.length -= 3;
    const top = pending.length;
    while (edges.length > pending.data[top]) used.delete(edges.pop() as number);
    edges.push(pending.data[top + 1]);
    if (kind === "trail") used.add(pending.data[top + 1]);
    node = pending.data[top + 2];
  }
}
