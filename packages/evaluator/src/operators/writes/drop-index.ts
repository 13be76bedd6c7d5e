import { didYouMean, Fault } from "@minigql/diagnostics";
import type { StepOf } from "@minigql/planner/internal";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { purposeOf } from "./create-index.js";
import { writing } from "./writing.js";

export function dropIndex({ name, like, unique, ifExists }: StepOf<"DropIndex">, context: Context): Stage {
  const { graph } = context;
  return writing([], context, () => () => {
    const names = graph.indexes.filter((index) => index.unique === unique).map((index) => index.name);
    const found = like
      ? graph.indexes.find((index) => purposeOf(index) === purposeOf(like))?.name
      : names.find((other) => other === name);
    if (found !== undefined) graph.dropIndex(found);
    else if (!ifExists) {
      const [code, noun] = unique ? ["ConstraintNotFound", "constraint"] : ["IndexNotFound", "index"];
      throw new Fault(code, `there is no ${noun} \`${name}\``, didYouMean(name, names));
    }
  });
}
