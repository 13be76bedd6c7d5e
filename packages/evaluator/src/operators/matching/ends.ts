import { IntList, NONE } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import { idsOf } from "../../batches/vectors.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming } from "../../runtime/operator.js";
import { LabelTest } from "../../values/labels.js";

/** Goes from a bound edge to its two nodes. */
export function ends({ edge, start, end, direction, labels, bound }: StepOf<"Ends">, { graph }: Context): Stage {
  const test = new LabelTest(graph.edges, labels);
  return streaming((batch) => {
    const givenStarts = bound.start ? idsOf(batch.column(start), "node") : undefined;
    const givenEnds = bound.end ? idsOf(batch.column(end), "node") : undefined;
    const [rows, starts, finishes] = [new IntList(), new IntList(), new IntList()];
    const add = (row: number, first: number, last: number): void => {
      const agrees = (givenStarts?.[row] ?? first) === first && (givenEnds?.[row] ?? last) === last;
      if (!agrees || (start.slot === end.slot && first !== last)) return;
      rows.push(row);
      starts.push(first);
      finishes.push(last);
    };
    for (const [row, id] of idsOf(batch.column(edge), "edge").entries()) {
      if (id === NONE || !test.passes(id)) continue;
      const [source, target] = [graph.edges.sourceOf(id), graph.edges.targetOf(id)];
      if (direction !== "left") add(row, source, target);
      if (direction === "left" || (direction === "either" && source !== target)) add(row, target, source);
    }
    const found = batch.select(rows.drain());
    return [
      found.bind(start, { kind: "node", data: starts.drain() }).bind(end, { kind: "node", data: finishes.drain() }),
    ];
  });
}
