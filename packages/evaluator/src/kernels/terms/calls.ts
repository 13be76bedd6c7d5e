import { Fault } from "@minigql/diagnostics";
import {
  gather,
  kindOf,
  NONE,
  type NumberVector,
  type StringVector,
  shortLivedFloats,
  type Value,
  type Vector,
  valueAt,
  vectorOf,
} from "@minigql/graph/internal";
import { reserve } from "@minigql/memory";
import {
  FUNCTIONS,
  type FunctionName,
  parameterAt,
  type Signature,
  type TermOf,
  wrongArgument,
} from "@minigql/typechecker/internal";
import { describeValue } from "../../batches/vectors.js";
import { IMPLEMENTATIONS } from "../../functions/table.js";
import type { Context } from "../../runtime/context.js";
import { tentatively } from "../../runtime/errors.js";
import { compileArgs, type Kernel, uniformValue } from "../kernel.js";
import { coalesceKernel } from "./choices.js";

const LONG_TEXT = 1 << 16;

export function checkArgument(name: string, signature: Signature, position: number, value: Value): void {
  const parameter = parameterAt(signature, position);
  if (value === null || parameter.accepts === "any" || parameter.accepts.includes(kindOf(value))) return;
  throw new Fault(signature.runtimeCode ?? "InvalidArgumentType", wrongArgument(name, parameter, describeValue(value)));
}

function mapNumbers({ kind, data }: NumberVector, change: (value: number) => number): Vector {
  const results = shortLivedFloats(data.length);
  for (let row = 0; row < data.length; row++) results[row] = change(data[row]);
  return { kind, data: results };
}

/** For the functions that need no box on some kinds of vector. */
function unboxedCall(name: FunctionName, arg: Vector | undefined): Vector | undefined {
  if (arg?.kind === "int" || arg?.kind === "float") {
    if (name === "abs") return mapNumbers(arg, Math.abs);
    return name === "toFloat" ? { kind: "float", data: arg.data } : undefined;
  }
  if (name !== "id" || (arg?.kind !== "node" && arg?.kind !== "edge")) return undefined;
  const data = shortLivedFloats(arg.data.length);
  for (let row = 0; row < data.length; row++) data[row] = arg.data[row] === NONE ? Number.NaN : arg.data[row];
  return { kind: "int", data };
}

/** A function may copy its argument, and make a result as long. */
function reserveCopies(value: Value): void {
  if (typeof value === "string" && value.length > LONG_TEXT) reserve(3 * value.length);
}

function callEach(name: FunctionName, args: readonly Vector[], size: number, context: Context): Vector {
  const [signature, implementation] = [FUNCTIONS[name], IMPLEMENTATIONS[name]];
  const isAccepted = args.map(({ kind }, at) => {
    const { accepts } = parameterAt(signature, at);
    return accepts === "any" || (kind !== "boxed" && accepts.includes(kind));
  });
  const results: Value[] = [];
  for (let row = 0; row < size; row++) {
    const values = new Array<Value>(args.length);
    let hasNull = false;
    for (let at = 0; at < args.length; at++) {
      values[at] = valueAt(args[at], row);
      hasNull ||= values[at] === null;
      reserveCopies(values[at]);
      if (!isAccepted[at]) checkArgument(name, signature, at, values[at]);
    }
    const result = hasNull && !signature.takesNull ? null : implementation(values, context);
    // One call can make a long list or text, so a batch of them is too long to go without a look at the limits.
    if ((Array.isArray(result) || typeof result === "string") && result.length > 64) context.clock.check();
    results.push(result);
  }
  return vectorOf(results);
}

function isShortDictionary(vector: Vector | undefined): vector is StringVector {
  return vector?.kind === "string" && 4 * vector.dictionary.length <= vector.data.length;
}

export function callKernel(term: TermOf<"call">, context: Context): Kernel {
  const { name } = term;
  const args = compileArgs(term, context);
  if (name === "coalesce") return coalesceKernel(args);
  // A search may have left the lengths in place of the paths.
  const measuresPath = name === "length" && term.args[0].type.kind === "path";
  const { volatile, takesNull } = FUNCTIONS[name];
  const followsFirst = !volatile && !takesNull && term.args.slice(1).every((arg) => uniformValue(arg, context));
  return (batch) => {
    const vectors = args.map((arg) => arg(batch));
    const [first, ...rest] = vectors;
    if (measuresPath && first.kind === "int") return first;
    // Each string of a short dictionary is worked on once. Some may be in no row, so a failure there does not count.
    const byString =
      followsFirst && isShortDictionary(first)
        ? tentatively(() =>
            callEach(name, [{ kind: "boxed", data: first.dictionary }, ...rest], first.dictionary.length, context),
          )
        : undefined;
    return byString
      ? gather(byString, first.data as Int32Array)
      : (unboxedCall(name, first) ?? callEach(name, vectors, batch.size, context));
  };
}
