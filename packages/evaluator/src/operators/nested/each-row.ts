import type { Pipeline, StepOf } from "@minigql/planner/internal";
import type { Batch } from "../../batches/batch.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { compilePipeline } from "../compile.js";
import { perBatch } from "./per-batch.js";

/** Whether running the body on all rows at once is the same as running it on one after the other. */
function areIndependent(batch: Batch, { confinedTo }: Pipeline): boolean {
  const elements = confinedTo && batch.column(confinedTo);
  if (elements?.kind !== "node" && elements?.kind !== "edge") return false;
  const ids = elements.data;
  let ascending = 1;
  while (ascending < ids.length && ids[ascending - 1] < ids[ascending]) ascending++;
  return ascending === ids.length || new Set(ids).size === ids.length;
}

export function eachRow({ body }: StepOf<"EachRow">, context: Context): Stage {
  const runner = compilePipeline(body, context);
  return perBatch(body.writes, function* (batch) {
    if (areIndependent(batch, body)) yield* runner.drain(batch.child());
    else for (let row = 0; row < batch.size; row++) yield* runner.drain(batch.repeat(row));
    yield batch;
  });
}
