import type { TypedInstruction, Variable } from "@minigql/typechecker/internal";
import type { Consumer } from "../analysis/demand.js";
import { mentionsIn } from "../analysis/mentions.js";
import type { Leg, Step } from "../plan.js";

function endsOf(legs: readonly Pick<Leg, "start" | "end" | "bound">[], bound: boolean): Variable[] {
  return legs.flatMap((leg) =>
    (["start", "end"] as const).filter((end) => leg.bound[end] === bound).map((end) => leg[end]),
  );
}

function legsOf(step: Step | TypedInstruction): readonly Leg[] {
  return step.kind === "Expand" ? [step] : step.kind === "Intersect" || step.kind === "Count" ? step.legs : [];
}

/** What a step binds, as far as this rewrite knows. A variable that is left out only keeps it from applying. */
function boundBy(step: Step | TypedInstruction): Variable[] {
  if (step.kind === "Bind") return [step.variable];
  if (step.kind === "Aggregate") return step.calls.map((call) => call.into);
  const legs = legsOf(step);
  return [...endsOf(legs, false), ...legs.flatMap((leg) => leg.edge ?? [])];
}

/**
 * Where the rest of a pattern and its consumer need only one node of a row, rows with the same node go on as one.
 * A chain of edges then takes time in the sum of their numbers, not in the product.
 */
export function withCollapses(steps: readonly Step[], consumer: Consumer, weight: Variable, nodeCount: number): Step[] {
  const { demand } = consumer;
  if (demand === "rows" || consumer.instructions.length === 0) return [...steps];
  const isAllRead = (node: Variable, from: number): boolean => {
    const rest = [...steps.slice(from), ...consumer.instructions];
    const known = new Set([node, weight, ...rest.flatMap(boundBy)].map((variable) => variable.slot));
    return [...mentionsIn(rest).keys()].every((slot) => known.has(slot));
  };
  const collapse = (node: Variable, { span }: Step, via?: Leg): Step => ({
    kind: "Collapse",
    node,
    via,
    weight: { variable: weight, isBound: false },
    span,
    estimate: nodeCount,
  });
  const collapsed = steps.flatMap((step, at): Step[] => {
    if (step.kind !== "Expand" || step.bound.start === step.bound.end) return [step];
    const [[near], [far]] = [endsOf([step], true), endsOf([step], false)];
    const before = steps[at - 1];
    const isRepeated =
      steps.slice(0, at).some((earlier) => earlier.kind === "Expand") && (before.estimate ?? 0) > nodeCount;
    // Where the step before was such an edge itself, it has left each node once.
    const wasCollapsed =
      demand === "counts" &&
      before?.kind === "Expand" &&
      !before.edge &&
      endsOf([before], false)[0]?.slot === near.slot;
    const first: Step =
      demand === "set"
        ? { kind: "Distinct", keys: [near], span: step.span, estimate: nodeCount }
        : collapse(near, step);
    const isFused =
      demand === "counts" &&
      !step.edge &&
      (step.estimate ?? 0) > nodeCount &&
      isAllRead(far, at + 1) &&
      mentionsIn([steps.slice(at + 1), consumer.instructions]).has(far.slot);
    return [
      ...(isRepeated && !wasCollapsed && isAllRead(near, at) ? [first] : []),
      isFused ? collapse(far, step, step) : step,
    ];
  });
  let isBound = false;
  return collapsed.map((step) => {
    if ((step.kind !== "Count" && step.kind !== "Collapse") || !step.weight) return step;
    const weighted = { ...step, weight: { variable: weight, isBound } };
    isBound = true;
    return weighted;
  });
}
