import type { StepOf } from "@minigql/planner/internal";
import { Extensions } from "../../batches/extensions.js";
import { otherEnd } from "../../neighbours/edge-reader.js";
import { Intersection, nearEnd } from "../../neighbours/intersection.js";
import { endOfRun } from "../../neighbours/probe.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming } from "../../runtime/operator.js";

/** Finds the nodes that two bound nodes both have an edge to, which closes a cycle without listing the open ones. */
export function intersect({ legs }: StepOf<"Intersect">, { graph }: Context): Stage {
  const [first, second] = legs;
  return streaming(function* (batch) {
    const both = new Intersection(legs, batch, graph);
    const found = new Extensions(batch, first[otherEnd(nearEnd(first))], first.edge, second.edge);
    let row = 0;
    const take: Parameters<Intersection["forEach"]>[1] = (edges, position, anchorPosition) => {
      const anchors = both.probe.edges;
      const end = first.tested ? position + 1 : endOfRun(edges, position);
      const anchorEnd = second.tested ? anchorPosition + 1 : endOfRun(anchors, anchorPosition);
      for (let at = position; at < end; at++) {
        for (let other = anchorPosition; other < anchorEnd; other++)
          found.add(row, edges.nodes[at], edges.edges[at], anchors.edges[other]);
      }
    };
    try {
      for (; row < batch.size; row++) {
        both.forEach(row, take);
        if (found.isFull) yield found.flush();
      }
    } finally {
      both.probe.close();
    }
    yield found.flush();
  });
}
