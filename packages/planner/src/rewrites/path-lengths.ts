import { outputsOf, type Variable } from "@minigql/typechecker/internal";
import { repeatedHop } from "../analysis/routes.js";
import type { Step } from "../plan.js";

/** Where only its length is read, a shortest path along one repeated edge need not be built: it is the depth of its end. */
export function withLengthsOnly(steps: readonly Step[], isOnlyMeasured: (path: Variable) => boolean): Step[] {
  return steps.map((step) =>
    step.kind === "Search" &&
    step.goal === "shortest" &&
    !(step.bound.start && step.bound.end) &&
    !step.whole &&
    repeatedHop(step) &&
    outputsOf(step).length === 1 &&
    step.path &&
    isOnlyMeasured(step.path)
      ? { ...step, lengthsOnly: true }
      : step,
  );
}
