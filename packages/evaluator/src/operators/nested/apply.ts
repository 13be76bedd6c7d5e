import { constantVector, gather, IntList, NONE } from "@minigql/graph";
import type { StepOf } from "@minigql/planner";
import type { Variable } from "@minigql/typechecker";
import { Batch, rowNumbers } from "../../batches/batch.js";
import type { Context } from "../../runtime/context.js";
import { correlate } from "../../runtime/correlate.js";
import type { Flow, Stage } from "../../runtime/operator.js";
import { perBatch } from "./per-batch.js";

/** Puts in, at its place, each row of the input that has no result. */
function* withUnmatched(input: Batch, results: Flow, outputs: readonly Variable[]): Flow {
  let nextRow = 0;
  for (const found of results) {
    if (!(found instanceof Batch)) {
      yield found;
      continue;
    }
    const [rows, picks] = [new IntList(), new IntList()];
    const origins = found.originsIn(input);
    for (let at = 0; at < origins.length; at++) {
      for (; nextRow < origins[at]; nextRow++) {
        rows.push(nextRow);
        picks.push(NONE);
      }
      nextRow = origins[at] + 1;
      rows.push(origins[at]);
      picks.push(at);
    }
    yield outputs.reduce(
      (batch, output) => batch.bind(output, gather(found.column(output), picks.view())),
      input.select(rows.view()),
    );
  }
  const rest = input.select(rowNumbers(input.size - nextRow, nextRow));
  yield outputs.reduce((batch, output) => batch.bind(output, constantVector(null, rest.size)), rest);
}

export function apply({ body, outputs, optional }: StepOf<"Apply">, context: Context): Stage {
  const run = correlate(body, outputs, context);
  return perBatch(body.writes, (batch) => (optional ? withUnmatched(batch, run(batch), outputs) : run(batch)));
}
