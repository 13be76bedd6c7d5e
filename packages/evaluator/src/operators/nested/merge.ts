import type { StepOf } from "@minigql/planner/internal";
import type { Batch } from "../../batches/batch.js";
import { RowBuilder } from "../../batches/row-builder.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { compilePipeline } from "../compile.js";
import { perBatch } from "./per-batch.js";

/** Takes one row after the other, so that each sees what the earlier ones created. */
export function merge(step: StepOf<"Merge">, context: Context): Stage {
  const [match, onMatch, create] = [step.match, step.onMatch, step.create].map((body) =>
    compilePipeline(body, context),
  );
  return perBatch(true, function* (batch) {
    const results = new RowBuilder(batch, step.outputs);
    for (let row = 0; row < batch.size; row++) {
      const matches: Batch[] = [];
      const keep = (found: Batch): void => results.addAll(row, found);
      yield* match.drain(batch.repeat(row), (found) => matches.push(found));
      for (const found of matches) yield* onMatch.drain(found, keep);
      if (matches.length === 0) yield* create.drain(batch.repeat(row), keep);
      if (results.isFull) yield results.flush();
    }
    yield results.flush();
  });
}
