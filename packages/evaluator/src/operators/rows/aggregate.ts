import { gather, type Vector } from "@minigql/graph";
import type { StepOf } from "@minigql/planner";
import type { AggregateCall } from "@minigql/typechecker";
import type { Accumulator } from "../../aggregates/accumulator.js";
import { overDistinctValues } from "../../aggregates/distinct.js";
import { ACCUMULATORS } from "../../aggregates/table.js";
import { BATCH_SIZE, type Batch } from "../../batches/batch.js";
import { Grouper } from "../../batches/grouper.js";
import { joinVectors, ownCopy, partOf } from "../../batches/vectors.js";
import { weightsOf } from "../../batches/weights.js";
import { compileArgs } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import { withPlace } from "../../runtime/errors.js";
import type { Flow, Signal, Stage } from "../../runtime/operator.js";

function accumulatorFor({ name, distinct, into }: AggregateCall, hasKeys: boolean, { graph }: Context): Accumulator {
  const plain = ACCUMULATORS[name](into.type);
  return distinct ? overDistinctValues(plain, hasKeys, graph) : plain;
}

export function aggregate({ keys, calls, weight }: StepOf<"Aggregate">, context: Context): Stage {
  const kernels = calls.map((call) => compileArgs(call, context));
  return (seed) => {
    const grouper = new Grouper(context.graph);
    const keyParts = keys.map((): Vector[] => []);
    const accumulators = calls.map((call) => accumulatorFor(call, keys.length > 0, context));
    return {
      push(batch: Batch): Signal[] {
        const keyVectors = keys.map((key) => batch.column(key));
        const { groups, firstRows } = grouper.assign(keyVectors, batch.size);
        if (firstRows.length > 0)
          for (const [at, vector] of keyVectors.entries()) keyParts[at].push(ownCopy(gather(vector, firstRows)));
        const weights = weightsOf(batch, weight);
        for (const [at, accumulator] of accumulators.entries()) {
          const args = kernels[at].map((kernel) => kernel(batch));
          withPlace(calls[at].span, () => accumulator.add({ groups, groupCount: grouper.count, args, weights }));
        }
        return [];
      },
      *finish(): Flow {
        // Without keys there is one group, even of no rows.
        const groupCount = keys.length > 0 ? grouper.count : 1;
        const keyVectors = groupCount > 0 ? keyParts.map(joinVectors) : [];
        for (let first = 0; first < groupCount; first += BATCH_SIZE) {
          const size = Math.min(BATCH_SIZE, groupCount - first);
          // The outer variables of a subquery stay in sight.
          const output = seed.repeat(0, size);
          for (const [at, key] of keys.entries()) output.bind(key, partOf(keyVectors[at], first, size));
          for (const [at, { into, span }] of calls.entries())
            output.bind(
              into,
              withPlace(span, () => accumulators[at].results(first, size)),
            );
          yield output;
        }
      },
    };
  };
}
