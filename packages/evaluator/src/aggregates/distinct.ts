import { gather, type Vector } from "@minigql/graph";
import { pick } from "../batches/batch.js";
import { Grouper } from "../batches/grouper.js";
import type { Accumulator } from "./accumulators.js";

/** Lets an accumulator see each value once in each group. */
export function overDistinctValues(inner: Accumulator): Accumulator {
  const seen = new Grouper();
  return {
    add(groups: Int32Array, args: readonly Vector[]): void {
      const { firstRows } = seen.assign([{ kind: "int", data: new Float64Array(groups) }, args[0]], groups.length);
      inner.add(
        pick(groups, firstRows),
        args.map((arg) => gather(arg, firstRows)),
      );
    },
    result: (group) => inner.result(group),
  };
}
