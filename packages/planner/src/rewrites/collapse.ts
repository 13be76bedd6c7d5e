import type { TypedInstruction, Variable } from "@minigql/typechecker";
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
  if (consumer.demand === "rows" || consumer.instructions.length === 0) return [...steps];
  let isBound = false;
  return steps.flatMap((step, at): Step[] => {
    const rest = [...steps.slice(at), ...consumer.instructions];
    const [node] = step.kind === "Expand" && step.bound.start !== step.bound.end ? endsOf([step], true) : [];
    const mayRepeat =
      node &&
      steps.slice(0, at).some((earlier) => earlier.kind === "Expand") &&
      (steps[at - 1].estimate ?? 0) > nodeCount;
    const known = new Set([node, weight, ...rest.flatMap(boundBy)].map((variable) => variable?.slot));
    const collapses = mayRepeat && [...mentionsIn(rest).keys()].every((slot) => known.has(slot));
    const { span } = step;
    const collapse: Step =
      consumer.demand === "set"
        ? { kind: "Distinct", keys: [node], span }
        : { kind: "Collapse", node, weight: { variable: weight, isBound }, span };
    isBound ||= collapses && collapse.kind === "Collapse";
    const weighted = step.kind === "Count" && step.weight ? { ...step, weight: { variable: weight, isBound } } : step;
    isBound ||= weighted !== step;
    return collapses ? [{ ...collapse, estimate: nodeCount }, weighted] : [weighted];
  });
}
