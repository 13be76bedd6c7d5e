import type { Term } from "@minigql/typechecker/internal";
import type { Batch } from "../../batches/batch.js";
import type { Context } from "../../runtime/context.js";
import { blocking, type Stage, TICK } from "../../runtime/operator.js";
import { needPatience, patiently } from "../../runtime/suspension.js";

/** A blocking operator that evaluates its terms for all rows, and only then makes the changes that `prepare` gives. */
export function writing(terms: readonly Term[], context: Context, prepare: (batch: Batch) => () => void): Stage {
  const isPatient = needPatience(terms);
  return blocking(function* (batches) {
    const changes: (() => void)[] = [];
    for (const batch of batches) {
      changes.push(isPatient ? yield* patiently(context, () => prepare(batch)) : prepare(batch));
      if (batches.length > 1) yield TICK;
    }
    for (const change of changes) {
      change();
      context.version++;
      if (batches.length > 1) yield TICK;
    }
    return batches;
  });
}
