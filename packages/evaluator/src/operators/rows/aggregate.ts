import { gather, type Vector } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import type { AggregateCall } from "@minigql/typechecker/internal";
import type { Accumulator } from "../../aggregates/accumulator.js";
import { overDistinctValues } from "../../aggregates/distinct.js";
import { ACCUMULATORS } from "../../aggregates/table.js";
import { BATCH_SIZE, type Batch } from "../../batches/batch.js";
import { Grouper } from "../../batches/grouper.js";
import { joinVectors, ownCopy, partOf } from "../../batches/vectors.js";
import { weightsOf } from "../../batches/weights.js";
import { compileArgs, type Kernel } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import { withPlace } from "../../runtime/errors.js";
import { type Flow, NO_SIGNALS, type Operator, type Signal, type Stage } from "../../runtime/operator.js";
import { patient } from "../../runtime/suspension.js";

function accumulatorFor({ name, distinct, into }: AggregateCall, hasKeys: boolean, { graph }: Context): Accumulator {
  const plain = ACCUMULATORS[name](into.type);
  return distinct ? overDistinctValues(plain, hasKeys, graph) : plain;
}

class Aggregation implements Operator {
  private readonly grouper: Grouper;
  private readonly keyParts: Vector[][];
  private readonly accumulators: Accumulator[];

  constructor(
    private readonly step: StepOf<"Aggregate">,
    private readonly kernels: readonly (readonly Kernel[])[],
    private readonly seed: Batch,
    context: Context,
  ) {
    this.grouper = new Grouper(context.graph);
    this.keyParts = step.keys.map(() => []);
    this.accumulators = step.calls.map((call) => accumulatorFor(call, step.keys.length > 0, context));
  }

  push(batch: Batch): readonly Signal[] {
    const { keys, calls, weight } = this.step;
    const allArgs = this.kernels.map((kernels) => kernels.map((kernel) => kernel(batch)));
    const keyVectors = keys.map((key) => batch.column(key));
    const { groups, firstRows } = this.grouper.assign(keyVectors, batch.size);
    if (firstRows.length > 0)
      for (const [at, vector] of keyVectors.entries()) this.keyParts[at].push(ownCopy(gather(vector, firstRows)));
    const weights = weightsOf(batch, weight);
    for (const [at, accumulator] of this.accumulators.entries()) {
      const args = allArgs[at];
      withPlace(calls[at].span, () => accumulator.add({ groups, groupCount: this.grouper.count, args, weights }));
    }
    return NO_SIGNALS;
  }

  *finish(): Flow {
    const { keys, calls } = this.step;
    // Without keys there is one group, even of no rows.
    const groupCount = keys.length > 0 ? this.grouper.count : 1;
    const keyVectors = groupCount > 0 ? this.keyParts.map(joinVectors) : [];
    for (let first = 0; first < groupCount; first += BATCH_SIZE) {
      const size = Math.min(BATCH_SIZE, groupCount - first);
      // The outer variables of a subquery stay in sight.
      const output = this.seed.repeat(0, size);
      for (const [at, key] of keys.entries()) output.bind(key, partOf(keyVectors[at], first, size));
      for (const [at, { into, span }] of calls.entries())
        output.bind(
          into,
          withPlace(span, () => this.accumulators[at].results(first, size)),
        );
      yield output;
    }
  }
}

export function aggregate(step: StepOf<"Aggregate">, context: Context): Stage {
  const kernels = step.calls.map((call) => compileArgs(call, context));
  const terms = step.calls.flatMap((call) => call.args);
  return patient(terms, context, (seed) => new Aggregation(step, kernels, seed, context));
}
