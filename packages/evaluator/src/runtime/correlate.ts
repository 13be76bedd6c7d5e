import type { Pipeline } from "@minigql/planner/internal";
import type { Variable } from "@minigql/typechecker/internal";
import { Batch } from "../batches/batch.js";
import { RowBuilder } from "../batches/row-builder.js";
import { compilePipeline } from "../operators/compile.js";
import type { Context } from "./context.js";
import type { Flow } from "./operator.js";

/** Runs a body for each row of a batch. Its results are made from that batch, and come in the order of their origins. */
type Correlated = (input: Batch) => Flow;

export function correlate(body: Pipeline, outputs: readonly Variable[], context: Context): Correlated {
  const runner = compilePipeline(body, context);
  if (body.rowwise) return (input) => runner.run(input.child());
  return function* (input) {
    const results = new RowBuilder(input, outputs);
    for (let row = 0; row < input.size; row++) {
      for (const signal of runner.run(input.repeat(row))) {
        if (signal instanceof Batch) results.addAll(row, signal);
        else yield signal;
        if (results.isFull) yield results.flush();
      }
    }
    const rest = results.flush();
    if (rest.size > 0) yield rest;
  };
}
