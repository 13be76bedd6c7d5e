import type { StepOf } from "@minigql/planner/internal";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming } from "../../runtime/operator.js";
import { patient } from "../../runtime/suspension.js";

export function bind({ variable, value }: StepOf<"Bind">, context: Context): Stage {
  const kernel = compileTerm(value, context);
  const stage = streaming((batch) => [batch.bind(variable, kernel(batch))]);
  return patient([value], context, stage);
}
