import { shortLivedFloats, shortLivedInts, type Value, valueAt, vectorOf } from "@minigql/graph/internal";
import type { Pipeline } from "@minigql/planner/internal";
import type { TermOf } from "@minigql/typechecker/internal";
import { Batch } from "../../batches/batch.js";
import { countsVector, weightsOf } from "../../batches/weights.js";
import { compilePipeline } from "../../operators/compile.js";
import type { Context } from "../../runtime/context.js";
import { correlate } from "../../runtime/correlate.js";
import type { Flow } from "../../runtime/operator.js";
import { slowKernel } from "../../runtime/suspension.js";
import { appendItem } from "../../values/lists.js";
import type { Kernel } from "../kernel.js";

/** Whether finding all that it finds for a row costs little more than finding the first. */
function isShallow({ steps, rowwise }: Pipeline): boolean {
  const fanOuts = steps.filter(
    (step) =>
      !(
        step.kind === "Filter" ||
        step.kind === "Count" ||
        (step.kind === "Expand" && step.bound.start && step.bound.end)
      ),
  );
  return rowwise && fanOuts.length <= 1 && fanOuts.every((step) => step.kind === "Expand" || step.kind === "Intersect");
}

/** Hands each batch of a flow to `take`, and passes all else on. */
function* eachBatch(flow: Flow, take: (batch: Batch) => void): Flow {
  for (const signal of flow) {
    if (signal instanceof Batch) take(signal);
    else yield signal;
  }
}

/** Takes one row at a time, and stops at its first result. */
function existsKernel(body: Pipeline, context: Context): Kernel {
  const runner = compilePipeline(body, context);
  return slowKernel(context, function* (batch) {
    const data = shortLivedInts(batch.size);
    for (let row = 0; row < data.length; row++) {
      for (const signal of runner.run(batch.repeat(row))) {
        if (signal instanceof Batch) data[row] = 1;
        else yield signal;
        if (data[row] === 1) break;
      }
    }
    return { kind: "bool", data };
  });
}

export function subqueryKernel(term: TermOf<"subquery">, context: Context): Kernel {
  const { mode, result } = term;
  const body = context.plan.subqueries.get(term) as Pipeline;
  if (mode === "exists" && !isShallow(body)) return existsKernel(body, context);
  const { weight } = body;
  const run = correlate(body, [result ?? weight ?? []].flat(), context);
  if (mode === "exists") {
    return slowKernel(context, function* (batch) {
      const data = shortLivedInts(batch.size);
      yield* eachBatch(run(batch), (found) => {
        const origins = found.originsIn(batch);
        for (let at = 0; at < origins.length; at++) data[origins[at]] = 1;
      });
      return { kind: "bool", data };
    });
  }
  if (!result) {
    return slowKernel(context, function* (batch) {
      const data = shortLivedFloats(batch.size);
      yield* eachBatch(run(batch), (found) => {
        const [origins, weights] = [found.originsIn(batch), weightsOf(found, weight)];
        for (let at = 0; at < origins.length; at++) data[origins[at]] += weights ? weights[at] : 1;
      });
      return countsVector(data);
    });
  }
  return slowKernel(context, function* (batch) {
    const lists = Array.from({ length: batch.size }, (): Value[] => []);
    yield* eachBatch(run(batch), (found) => {
      const values = found.column(result);
      for (const [at, origin] of found.originsIn(batch).entries()) appendItem(lists[origin], valueAt(values, at));
    });
    return vectorOf(mode === "first" ? lists.map((list) => list[0] ?? null) : lists);
  });
}
