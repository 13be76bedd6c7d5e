import type { StepOf } from "@minigql/planner";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import { type Stage, streaming } from "../../runtime/operator.js";

export function bind({ variable, value }: StepOf<"Bind">, context: Context): Stage {
  const kernel = compileTerm(value, context);
  return streaming((batch) => [batch.bind(variable, kernel(batch))]);
}
