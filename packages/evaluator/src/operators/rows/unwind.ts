import type { StepOf } from "@minigql/planner/internal";
import { compileSequences, unnest } from "../../kernels/sequences.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming } from "../../runtime/operator.js";
import { patient } from "../../runtime/suspension.js";

export function unwind({ list, item }: StepOf<"Unwind">, context: Context): Stage {
  const sequences = compileSequences(list, context, (value) => [value]);
  const stage = streaming((batch) => unnest(batch, sequences(batch), item));
  return patient([list], context, stage);
}
