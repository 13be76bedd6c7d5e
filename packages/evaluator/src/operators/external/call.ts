import { Fault } from "@minigql/diagnostics";
import { valueAt } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import type { Batch } from "../../batches/batch.js";
import { RowBuilder } from "../../batches/row-builder.js";
import { compileArgs } from "../../kernels/kernel.js";
import type { Context, Procedure } from "../../runtime/context.js";
import { awaited, type Flow, type Stage, TICK } from "../../runtime/operator.js";
import { perBatch } from "../nested/per-batch.js";

export function call(step: StepOf<"Call">, context: Context): Stage {
  const args = compileArgs(step, context);
  function* callEach(procedure: Procedure, batch: Batch): Flow {
    const vectors = args.map((arg) => arg(batch));
    const results = new RowBuilder(
      batch,
      step.outputs.map((output) => output.into),
    );
    for (let row = 0; row < batch.size; row++) {
      const result = procedure.call(
        vectors.map((vector) => valueAt(vector, row)),
        context.graph,
      );
      const rows = "next" in result ? yield* result : yield* awaited(result);
      for (const outputs of procedure.outputs.length === 0 ? [[]] : rows)
        results.add(
          row,
          step.outputs.map(({ field }) => outputs[field]),
        );
      yield results.isFull ? results.flush() : TICK;
    }
    yield results.flush();
  }
  return (seed) => {
    const procedure = context.options.procedures?.get(step.procedure);
    if (!procedure) throw new Fault("ProcedureNotFound", `there is no procedure \`${step.procedure}\``);
    // One without outputs is called for its effects: for every row, whatever follows, and it keeps the row.
    return perBatch(procedure.outputs.length === 0, (batch) => callEach(procedure, batch))(seed);
  };
}
