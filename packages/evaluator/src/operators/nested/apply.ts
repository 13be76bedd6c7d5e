import { constantVector, firstInts, gather, NONE, shortLivedInts } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import type { Variable } from "@minigql/typechecker/internal";
import { Batch, rowNumbers } from "../../batches/batch.js";
import type { Context } from "../../runtime/context.js";
import { correlate } from "../../runtime/correlate.js";
import type { Flow, Stage } from "../../runtime/operator.js";
import { perBatch } from "./per-batch.js";

/** Lists the rows from `firstRow` to the last origin, each with its results or else `NONE`. Gives the list's length. */
function interleave(origins: Int32Array, firstRow: number, rows: Int32Array, picks: Int32Array): number {
  let size = 0;
  for (let at = 0, row = firstRow; at < origins.length; row = origins[at++] + 1) {
    for (; row < origins[at]; row++, size++) {
      rows[size] = row;
      picks[size] = NONE;
    }
    rows[size] = origins[at];
    picks[size++] = at;
  }
  return size;
}

/** Puts in, at its place, each row of the input that has no result. */
function* withUnmatched(input: Batch, results: Flow, outputs: readonly Variable[]): Flow {
  let nextRow = 0;
  for (const found of results) {
    if (!(found instanceof Batch)) {
      yield found;
      continue;
    }
    const origins = found.originsIn(input);
    const room = origins.length + origins[origins.length - 1] + 1 - nextRow;
    const [rows, picks] = [shortLivedInts(room), shortLivedInts(room)];
    const size = interleave(origins, nextRow, rows, picks);
    nextRow = origins[origins.length - 1] + 1;
    const joined = input.select(firstInts(rows, size));
    yield outputs.reduce(
      (batch, output) => batch.bind(output, gather(found.column(output), firstInts(picks, size))),
      joined,
    );
  }
  const rest = input.select(rowNumbers(input.size - nextRow, nextRow));
  yield outputs.reduce((batch, output) => batch.bind(output, constantVector(null, rest.size)), rest);
}

export function apply({ body, outputs, optional }: StepOf<"Apply">, context: Context): Stage {
  const run = correlate(body, outputs, context);
  return perBatch(body.writes, (batch) => (optional ? withUnmatched(batch, run(batch), outputs) : run(batch)));
}
