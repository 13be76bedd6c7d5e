import { NONE, type Value, valueAt, valuesOf, vectorOf } from "@minigql/graph/internal";
import type { Term, TermOf } from "@minigql/typechecker/internal";
import { rowNumbers } from "../../batches/batch.js";
import { truthsOf } from "../../batches/vectors.js";
import type { Context } from "../../runtime/context.js";
import { type Flow, TICK } from "../../runtime/operator.js";
import { needPatience, patiently, slowKernel } from "../../runtime/suspension.js";
import { appendItem } from "../../values/lists.js";
import { compileTerm, type Kernel } from "../kernel.js";
import { compileCondition } from "../selection.js";
import { compileSequences, unnest } from "../sequences.js";

/** A way to call the kernels of these terms from inside a slow kernel. */
function evaluator(terms: readonly Term[], context: Context): <Result>(evaluate: () => Result) => Flow<Result> {
  return needPatience(terms) ? (evaluate) => patientlyAfterTick(evaluate, context) : afterTick;
}

function* afterTick<Result>(evaluate: () => Result): Flow<Result> {
  yield TICK;
  return evaluate();
}

function* patientlyAfterTick<Result>(evaluate: () => Result, context: Context): Flow<Result> {
  yield TICK;
  return yield* patiently(context, evaluate);
}

export function comprehensionKernel({ args, item }: TermOf<"comprehension">, context: Context): Kernel {
  const [lists, passing, result] = [
    compileSequences(args[0], context),
    compileCondition(args[1], context),
    compileTerm(args[2], context),
  ];
  const evaluated = evaluator(args, context);
  return slowKernel(context, function* (batch) {
    const sequences = yield* evaluated(() => lists(batch));
    const results = sequences.map((): Value[] => []);
    for (const items of unnest(batch, sequences, item)) {
      const kept = items.keep(yield* evaluated(() => passing(items)));
      if (kept.size === 0) continue;
      const [origins, values] = [kept.originsIn(batch), yield* evaluated(() => result(kept))];
      for (let at = 0; at < origins.length; at++) appendItem(results[origins[at]], valueAt(values, at));
    }
    return vectorOf(sequences.map((sequence, row) => sequence && results[row]));
  });
}

function quantify(quantifier: TermOf<"quantifier">["quantifier"], trues: number, nulls: number, total: number): Value {
  if (quantifier === "all") return trues + nulls < total ? false : nulls > 0 ? null : true;
  if (quantifier === "single") return trues > 1 ? false : nulls > 0 ? null : trues === 1;
  return trues === 0 && nulls > 0 ? null : trues > 0 === (quantifier === "any");
}

export function quantifierKernel({ args, item, quantifier }: TermOf<"quantifier">, context: Context): Kernel {
  const [lists, condition] = [compileSequences(args[0], context), compileTerm(args[1], context)];
  const evaluated = evaluator(args, context);
  return slowKernel(context, function* (batch) {
    const sequences = yield* evaluated(() => lists(batch));
    const [trues, nulls] = [new Float64Array(batch.size), new Float64Array(batch.size)];
    for (const items of unnest(batch, sequences, item)) {
      const [origins, truths] = [
        items.originsIn(batch),
        truthsOf(yield* evaluated(() => condition(items)), `\`${quantifier}\``),
      ];
      for (let at = 0; at < origins.length; at++)
        if (truths[at] !== 0) (truths[at] === NONE ? nulls : trues)[origins[at]]++;
    }
    return vectorOf(
      sequences.map((sequence, row) => sequence && quantify(quantifier, trues[row], nulls[row], sequence.length)),
    );
  });
}

/** Takes the first item of every row's list in one step, then the second, and so on. */
export function reduceKernel({ args, item, accumulator }: TermOf<"reduce">, context: Context): Kernel {
  const [lists, initial, step] = [
    compileSequences(args[0], context),
    compileTerm(args[1], context),
    compileTerm(args[2], context),
  ];
  const evaluated = evaluator(args, context);
  return slowKernel(context, function* (batch) {
    const sequences = yield* evaluated(() => lists(batch));
    const held = valuesOf(yield* evaluated(() => initial(batch))).map((value, row) => sequences[row] && value);
    let open = [...rowNumbers(batch.size)];
    for (let index = 0; ; index++) {
      open = open.filter((row) => index < (sequences[row]?.length ?? 0));
      if (open.length === 0) return vectorOf(held);

      const rows = batch.select(Int32Array.from(open));
      rows.bind(accumulator, vectorOf(open.map((row) => held[row])));
      rows.bind(item, vectorOf(open.map((row) => sequences[row]?.at(index) ?? null)));
      const values = yield* evaluated(() => step(rows));
      for (const [at, row] of open.entries()) held[row] = valueAt(values, at);
    }
  });
}
