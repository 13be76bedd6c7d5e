import type { StepOf } from "@minigql/planner/internal";
import { compileCondition } from "../../kernels/selection.js";
import type { Context } from "../../runtime/context.js";
import { tentatively } from "../../runtime/errors.js";
import { type Stage, streaming } from "../../runtime/operator.js";
import { patient } from "../../runtime/suspension.js";

export function filter({ condition, tentative }: StepOf<"Filter">, context: Context): Stage {
  const passing = compileCondition(condition, context);
  const stage = streaming((batch) => {
    const rows = tentative ? tentatively(() => passing(batch)) : passing(batch);
    return [rows ? batch.keep(rows) : batch];
  });
  return patient([condition], context, stage);
}
