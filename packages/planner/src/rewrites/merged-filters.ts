import { conjunctsOf } from "@minigql/typechecker/internal";
import type { Step } from "../plan.js";

/** Makes one step of filters in a row, which then narrows one list of rows instead of making a batch each. */
export function withMergedFilters(steps: readonly Step[]): Step[] {
  const merged: Step[] = [];
  for (const step of steps) {
    const last = merged.at(-1);
    if (step.kind !== "Filter" || last?.kind !== "Filter" || step.tentative !== last.tentative) merged.push(step);
    else {
      const args = [...conjunctsOf(last.condition), step.condition];
      const condition = { kind: "logical", operator: "and", args, type: { kind: "bool" }, span: last.span } as const;
      merged[merged.length - 1] = { ...last, condition, estimate: step.estimate };
    }
  }
  return merged;
}
