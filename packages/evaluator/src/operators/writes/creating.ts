import { Fault } from "@minigql/diagnostics";
import { type ElementTable, isNullAt, valuesOf } from "@minigql/graph/internal";
import type { Term } from "@minigql/typechecker/internal";
import type { Batch } from "../../batches/batch.js";
import { compileArgs, compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { entriesOf } from "../../values/access.js";
import { writing } from "./writing.js";

interface Creation {
  readonly attributes?: Term;
  readonly refusesNull: boolean;
}

/** Works out the attributes for a batch, and gives what stores them once the elements exist. */
function compileAttributes(
  { attributes, refusesNull }: Creation,
  table: ElementTable,
  context: Context,
): (batch: Batch) => (ids: Int32Array) => void {
  if (attributes && attributes.kind !== "map") {
    const kernel = compileTerm(attributes, context);
    return (batch) => {
      const maps = valuesOf(kernel(batch)).map((value) => entriesOf(value, "`create`", context.graph));
      return (ids) => {
        for (const [row, map] of maps.entries())
          for (const [name, value] of map) if (value !== null) table.set(ids[row], name, value);
      };
    };
  }
  const [names, kernels] = attributes ? [attributes.keys, compileArgs(attributes, context)] : [[], []];
  return (batch) => {
    const vectors = kernels.map((kernel) => kernel(batch));
    const unset = refusesNull ? names.find((_, at) => isNullAt(vectors[at], 0)) : undefined;
    if (unset !== undefined) {
      throw new Fault(
        "MergeReadOwnWrites",
        `cannot merge on \`${unset}\`, as its value is null`,
        "give it a value with `coalesce`, or `set` it afterwards",
      );
    }
    return (ids) => {
      for (const [at, name] of names.entries()) table.setEach(ids, name, vectors[at]);
    };
  };
}

/** Gives the attributes to the elements that `create` makes, one for each row. */
export function creating(
  step: Creation,
  table: ElementTable,
  context: Context,
  create: (batch: Batch) => Int32Array,
): Stage {
  const prepare = compileAttributes(step, table, context);
  return writing(step.attributes ? [step.attributes] : [], context, (batch) => {
    const store = prepare(batch);
    return () => store(create(batch));
  });
}
