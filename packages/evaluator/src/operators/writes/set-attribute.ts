import { valueAt } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { subjectsOf } from "./subjects.js";
import { writing } from "./writing.js";

export function setAttribute(step: StepOf<"SetAttribute">, context: Context): Stage {
  const { graph } = context;
  const [subject, value] = [compileTerm(step.subject, context), compileTerm(step.value, context)];
  return writing([step.subject, step.value], context, (batch) => {
    const [subjects, values] = [subject(batch), value(batch)];
    const { kind } = subjects;
    if (kind === "node" || kind === "edge") return () => graph.table(kind).setEach(subjects.data, step.name, values);
    return () => {
      for (const [row, element] of subjectsOf(subjects).entries()) {
        if (element) graph.table(element.kind).set(element.id, step.name, valueAt(values, row));
      }
    };
  });
}
