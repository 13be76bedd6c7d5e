import { isList, type Value, valueAt, valuesOf } from "@minigql/graph/internal";
import { FUNCTIONS, type Term, type Variable } from "@minigql/typechecker/internal";
import type { Batch } from "../batches/batch.js";
import { RowBuilder } from "../batches/row-builder.js";
import { wrongKind } from "../batches/vectors.js";
import { rangeLength } from "../functions/lists.js";
import type { Context } from "../runtime/context.js";
import { compileArgs, compileTerm } from "./kernel.js";
import { checkArgument } from "./terms/calls.js";

/** A list, or a range that is never built. */
interface Sequence {
  readonly length: number;
  at(index: number): Value | undefined;
}

function rangeOf(args: readonly Value[]): Sequence | null {
  for (const [at, value] of args.entries()) checkArgument("range", FUNCTIONS.range, at, value);
  if (args.includes(null)) return null;
  const [first, last, step = 1n] = args as bigint[];
  return { length: Number(rangeLength(first, last, step)), at: (index) => first + step * BigInt(index) };
}

/** By row, the items that a term stands for. `other` says what to make of a value that is no list. */
export function compileSequences(
  term: Term,
  context: Context,
  other?: (value: Value) => Sequence,
): (batch: Batch) => (Sequence | null)[] {
  if (term.kind === "call" && term.name === "range") {
    const args = compileArgs(term, context);
    return (batch) => {
      const bounds = args.map((arg) => arg(batch));
      return Array.from({ length: batch.size }, (_, row) => rangeOf(bounds.map((bound) => valueAt(bound, row))));
    };
  }
  const lists = compileTerm(term, context);
  return (batch) =>
    valuesOf(lists(batch)).map((value) => {
      if (value === null || isList(value)) return value;
      if (other) return other(value);
      throw wrongKind("`in`", "a list", value);
    });
}

/** A row for each item of each row's sequence. */
export function* unnest(batch: Batch, sequences: readonly (Sequence | null)[], item: Variable): Generator<Batch> {
  const rows = new RowBuilder(batch, [item]);
  for (const [row, sequence] of sequences.entries()) {
    for (let index = 0; sequence && index < sequence.length; index++) {
      rows.add(row, [sequence.at(index) ?? null]);
      if (rows.isFull) yield rows.flush();
    }
  }
  const rest = rows.flush();
  if (rest.size > 0) yield rest;
}
