import { Fault } from "@minigql/diagnostics";
import type { IndexDefinition } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { writing } from "./writing.js";

export function purposeOf({ element, label, attributes, unique }: IndexDefinition): string {
  return JSON.stringify([element, label, attributes, unique]);
}

export function createIndex({ index, ifNotExists }: StepOf<"CreateIndex">, context: Context): Stage {
  const { graph } = context;
  return writing([], context, () => () => {
    const clash = graph.indexes.find((other) => other.name === index.name || purposeOf(other) === purposeOf(index));
    if (!clash) graph.addIndex(index);
    else if (!ifNotExists) {
      const [code, noun] = clash.unique ? ["ConstraintAlreadyExists", "constraint"] : ["IndexAlreadyExists", "index"];
      throw new Fault(code, `the ${noun} \`${clash.name}\` exists already`, "add `IF NOT EXISTS` to allow that");
    }
  });
}
