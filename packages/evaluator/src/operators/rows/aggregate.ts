import { gather, vectorOf } from "@minigql/graph";
import type { StepOf } from "@minigql/planner";
import type { AggregateCall } from "@minigql/typechecker";
import { ACCUMULATORS, type Accumulator } from "../../aggregates/accumulators.js";
import { overDistinctValues } from "../../aggregates/distinct.js";
import { BATCH_SIZE, Batch, concatenate, rowNumbers } from "../../batches/batch.js";
import { Grouper } from "../../batches/grouper.js";
import { compileArgs } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import { withPlace } from "../../runtime/errors.js";
import type { Flow, Signal, Stage } from "../../runtime/operator.js";

/** Its faults have the place of the call. */
function accumulatorFor({ name, distinct, into, span }: AggregateCall): Accumulator {
  const plain = ACCUMULATORS[name](into.type);
  const inner = distinct ? overDistinctValues(plain) : plain;
  return {
    add: (groups, args) => withPlace(span, () => inner.add(groups, args)),
    result: (group) => withPlace(span, () => inner.result(group)),
  };
}

export function aggregate({ keys, calls }: StepOf<"Aggregate">, context: Context): Stage {
  const args = calls.map((call) => compileArgs(call, context));
  return (seed) => {
    const grouper = new Grouper();
    const groupKeys: Batch[] = [];
    const accumulators = calls.map(accumulatorFor);
    return {
      push(batch: Batch): Signal[] {
        const { groups, firstRows } = grouper.assign(
          keys.map((key) => batch.column(key)),
          batch.size,
        );
        if (firstRows.length > 0) {
          groupKeys.push(
            keys.reduce(
              (firsts, key) => firsts.bind(key, gather(batch.column(key), firstRows)),
              new Batch(firstRows.length),
            ),
          );
        }
        for (const [at, accumulator] of accumulators.entries())
          accumulator.add(
            groups,
            args[at].map((arg) => arg(batch)),
          );
        return [];
      },
      *finish(): Flow {
        // Without keys there is one group, even of no rows.
        const all = concatenate(groupKeys.length > 0 ? groupKeys : [new Batch(keys.length > 0 ? 0 : 1)]);
        for (let first = 0; first < all.size; first += BATCH_SIZE) {
          const groups = rowNumbers(Math.min(BATCH_SIZE, all.size - first), first);
          // The outer variables of a subquery stay in sight.
          const output = seed.repeat(0, groups.length);
          for (const key of keys) output.bind(key, gather(all.column(key), groups));
          for (const [at, { into }] of calls.entries())
            output.bind(into, vectorOf(Array.from(groups, (group) => accumulators[at].result(group))));
          yield output;
        }
      },
    };
  };
}
