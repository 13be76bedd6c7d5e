import { type Neighbours, NONE } from "@minigql/graph";
import type { StepOf } from "@minigql/planner";
import { Extensions } from "../../batches/extensions.js";
import { idsOf } from "../../batches/vectors.js";
import { EdgeReader, otherEnd } from "../../paths/edge-reader.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming } from "../../runtime/operator.js";

function addEachEdge(found: Extensions, row: number, { nodes, edges, start, end }: Neighbours): void {
  for (let at = start; at < end; at++) found.add(row, nodes[at], edges[at]);
}

function addEachNode(found: Extensions, row: number, { nodes, start, end }: Neighbours, isSorted: boolean): void {
  const sorted = isSorted ? nodes : nodes.subarray(start, end).toSorted();
  const [first, last] = isSorted ? [start, end] : [0, sorted.length];
  for (let at = first; at < last; at++) if (at === first || sorted[at] !== sorted[at - 1]) found.add(row, sorted[at]);
}

/** Follows one edge from a bound node. */
export function expand(step: StepOf<"Expand">, { graph }: Context): Stage {
  const from = step.bound.start ? "start" : "end";
  const [near, far] = [step[from], step[otherEnd(from)]];
  return streaming(function* (batch) {
    const reader = new EdgeReader(graph, step, from);
    const nears = idsOf(batch.column(near), "node");
    const fars = step.bound[otherEnd(from)] ? idsOf(batch.column(far), "node") : undefined;
    const found = new Extensions(batch, fars ? undefined : far, step.edge);
    for (let row = 0; row < batch.size; row++) {
      if (nears[row] === NONE || fars?.[row] === NONE) continue;
      const neighbours = reader.read(nears[row], fars ? fars[row] : NONE);
      if (step.tested) addEachNode(found, row, neighbours, reader.isSorted);
      else addEachEdge(found, row, neighbours);
      if (found.isFull) yield found.flush();
    }
    yield found.flush();
  });
}
