import { type Graph, gather, shortLivedFloats, type Vector } from "@minigql/graph/internal";
import { pick } from "../batches/batch.js";
import { Grouper } from "../batches/grouper.js";
import type { Accumulator, Grouped } from "./accumulator.js";

/** Lets an accumulator see each value once in each group. */
export function overDistinctValues(inner: Accumulator, hasKeys: boolean, graph: Graph): Accumulator {
  const seen = new Grouper(graph);
  const asKey = (groups: Int32Array): Vector => {
    const data = shortLivedFloats(groups.length);
    data.set(groups);
    return { kind: "int", data };
  };
  return {
    add({ groups, groupCount, args }: Grouped): void {
      const { firstRows } = seen.assign(hasKeys ? [asKey(groups), args[0]] : [args[0]], groups.length);
      inner.add({ groups: pick(groups, firstRows), groupCount, args: args.map((arg) => gather(arg, firstRows)) });
    },
    results: (first, count) => inner.results(first, count),
  };
}
