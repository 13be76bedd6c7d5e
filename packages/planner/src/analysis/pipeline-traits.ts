import { someTerm, type Term, type Variable } from "@minigql/typechecker/internal";
import type { Step } from "../plan.js";

const ROWWISE: readonly Step["kind"][] = [
  "Scan",
  "Expand",
  "Intersect",
  "Count",
  "Ends",
  "Search",
  "Filter",
  "Bind",
  "Unwind",
];
const PLAIN_TYPES: readonly string[] = ["null", "bool", "int", "float", "number", "string"];

export function isRowwise(steps: readonly Step[]): boolean {
  return steps.every((step) => ROWWISE.includes(step.kind));
}

/** The variable whose element is the only one that the steps read or write, if there is one. */
export function confinement(steps: readonly Step[]): Variable | undefined {
  const [first] = steps;
  if (!first || !("subject" in first) || first.subject.kind !== "variable") return undefined;
  const { variable } = first.subject;
  const isOwn = (term: Term): boolean => term.kind === "variable" && term.variable.slot === variable.slot;
  const reachesOut = (term: Term): boolean =>
    term.kind === "subquery" || (term.kind === "variable" && !isOwn(term) && !PLAIN_TYPES.includes(term.type.kind));
  const isConfined = (step: Step): boolean =>
    "subject" in step && isOwn(step.subject) && !("value" in step && someTerm(step.value, reachesOut));
  return steps.every(isConfined) ? variable : undefined;
}
