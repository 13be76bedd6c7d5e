import type { StepOf } from "@minigql/planner/internal";
import { Batch } from "../../batches/batch.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { compilePipeline } from "../compile.js";
import { perBatch } from "./per-batch.js";

/** A union is a whole query, so its input is one row. */
export function union({ branches, outputs }: StepOf<"Union">, context: Context): Stage {
  const runners = branches.map(({ body }) => compilePipeline(body, context));
  return perBatch(
    branches.some(({ body }) => body.writes),
    function* (input) {
      for (const [position, { columns }] of branches.entries()) {
        for (const found of runners[position].run(input.child())) {
          if (!(found instanceof Batch)) yield found;
          else
            yield outputs.reduce(
              (batch, output, at) => batch.bind(output, found.column(columns[at])),
              input.repeat(0, found.size),
            );
        }
      }
    },
  );
}
