import { Fault } from "@minigql/diagnostics";
import { kindOf, type Value } from "@minigql/graph";
import { FUNCTIONS, parameterAt, type Signature, type TermOf, wrongArgument } from "@minigql/typechecker";
import { describeValue } from "../batches/vectors.js";
import { IMPLEMENTATIONS } from "../functions/table.js";
import type { Context } from "../runtime/context.js";
import { compileArgs, type Kernel, rowByRow } from "./kernel.js";
import { coalesceKernel } from "./logic.js";

export function checkArgument(name: string, signature: Signature, position: number, value: Value): void {
  const parameter = parameterAt(signature, position);
  if (value === null || parameter.accepts === "any" || parameter.accepts.includes(kindOf(value))) return;
  throw new Fault(signature.runtimeCode ?? "InvalidArgumentType", wrongArgument(name, parameter, describeValue(value)));
}

export function callKernel(term: TermOf<"call">, context: Context): Kernel {
  const { name } = term;
  const args = compileArgs(term, context);
  if (name === "coalesce") return coalesceKernel(args);
  const [signature, implementation] = [FUNCTIONS[name], IMPLEMENTATIONS[name]];
  return rowByRow(args, (values) => {
    for (let at = 0; at < values.length; at++) checkArgument(name, signature, at, values[at]);
    const result = !signature.takesNull && values.includes(null) ? null : implementation(values, context);
    // One call can make a long list, so a batch of them is too long to go without a look at the clock.
    if (Array.isArray(result)) context.clock.check();
    return result;
  });
}
