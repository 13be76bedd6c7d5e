import type { StepOf } from "@minigql/planner/internal";
import { Grouper } from "../../batches/grouper.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";

export function distinct({ keys }: StepOf<"Distinct">, { graph }: Context): Stage {
  return () => {
    const seen = new Grouper(graph);
    return {
      push: (batch) => [
        batch.keep(
          seen.assign(
            keys.map((key) => batch.column(key)),
            batch.size,
          ).firstRows,
        ),
      ],
    };
  };
}
