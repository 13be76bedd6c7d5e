import type { Profile, Step } from "@minigql/planner/internal";
import { Batch } from "../batches/batch.js";
import type { Flow, Operator, Signal } from "./operator.js";

/** The operator, with its rows and its time added to the profile. */
export function profiled(operator: Operator, step: Step, profile: Profile): Operator {
  const totals = profile.get(step) ?? { rows: 0, milliseconds: 0 };
  profile.set(step, totals);
  function* timed(work: () => Iterable<Signal>): Flow {
    let since = performance.now();
    for (const signal of work()) {
      totals.milliseconds += performance.now() - since;
      if (signal instanceof Batch) totals.rows += signal.size;
      yield signal;
      since = performance.now();
    }
    totals.milliseconds += performance.now() - since;
  }
  return {
    push: (batch) => timed(() => operator.push(batch)),
    finish: () => timed(() => operator.finish?.() ?? []),
    isSatisfied: () => operator.isSatisfied?.() ?? false,
  };
}
