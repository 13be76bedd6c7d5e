import type { StepOf } from "@minigql/planner/internal";
import { wrongKind } from "../../batches/vectors.js";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { subjectsOf } from "./subjects.js";
import { writing } from "./writing.js";

export function setLabels({ subject, labels, present }: StepOf<"SetLabels">, context: Context): Stage {
  const { graph } = context;
  const kernel = compileTerm(subject, context);
  return writing([subject], context, (batch) => {
    const elements = subjectsOf(kernel(batch)).filter((element) => element !== null);
    return () => {
      for (const element of elements) {
        if (element.kind !== "node") throw wrongKind("a change of labels", "a node", element);
        const before = graph.nodes.labelsOf(element.id);
        graph.relabel(element.id, present ? [...before, ...labels] : before.filter((label) => !labels.includes(label)));
      }
    };
  });
}
