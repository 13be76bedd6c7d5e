import { valueAt } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { entriesOf } from "../../values/access.js";
import { subjectsOf } from "./subjects.js";
import { writing } from "./writing.js";

export function setAttributes(step: StepOf<"SetAttributes">, context: Context): Stage {
  const { graph } = context;
  const [subject, value] = [compileTerm(step.subject, context), compileTerm(step.value, context)];
  return writing([step.subject, step.value], context, (batch) => {
    const values = value(batch);
    const changes = subjectsOf(subject(batch)).flatMap((element, row) =>
      element ? [{ element, entries: entriesOf(valueAt(values, row), "`set`", graph) }] : [],
    );
    return () => {
      for (const { element, entries } of changes) {
        const table = graph.table(element.kind);
        table.require(element.id, "set the attributes of");
        for (const name of step.replace ? table.attributesOf(element.id).keys() : [])
          if (!entries.has(name)) table.set(element.id, name, null);
        for (const [name, item] of entries) table.set(element.id, name, item);
      }
    };
  });
}
