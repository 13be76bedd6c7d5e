import { Batch } from "../../batches/batch.js";
import { blocking, type Flow, type Stage, streaming } from "../../runtime/operator.js";

/** The stage for work on each batch, which blocks if that work may write. */
export function perBatch(writes: boolean, work: (batch: Batch) => Flow): Stage {
  if (!writes) return streaming(work);
  return blocking(function* (batches) {
    const outputs: Batch[] = [];
    for (const batch of batches) {
      for (const signal of work(batch)) {
        if (signal instanceof Batch) outputs.push(signal);
        else yield signal;
      }
    }
    return outputs;
  });
}
