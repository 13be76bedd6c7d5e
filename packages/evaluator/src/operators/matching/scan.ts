import { type Graph, isList, type Value, valuesOf } from "@minigql/graph/internal";
import type { Lookup, StepOf } from "@minigql/planner/internal";
import { BATCH_SIZE, type Batch } from "../../batches/batch.js";
import { Extensions } from "../../batches/extensions.js";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import { tentatively } from "../../runtime/errors.js";
import { type Stage, streaming } from "../../runtime/operator.js";
import { isNumber } from "../../values/equality.js";
import { LabelTest } from "../../values/labels.js";

type Candidates = (row: number) => Int32Array;
const NO_NODES = new Int32Array(0);
/** An index covers an attribute on all labels, which is not worth building for a label with fewer nodes. */
const FEWEST_INDEXED = 64;

/** How to find the nodes with a key, where that is quicker than a scan. */
function finderFor(
  { attribute }: Lookup,
  searches: number,
  { nodes }: Graph,
): ((key: Value) => Int32Array) | undefined {
  if (attribute === undefined)
    return (key) => (isNumber(key) && key >= 0 && key < nodes.nextId ? Int32Array.of(Number(key)) : NO_NODES);
  const column = nodes.findColumn(attribute);
  if (!column) return () => NO_NODES;
  const index = column.indexFor(searches);
  return index && ((key) => index.find(key));
}

function compileLookup(
  lookup: Lookup,
  { label, span }: StepOf<"Scan">,
  context: Context,
): (batch: Batch) => Candidates | undefined {
  const key = compileTerm(lookup.key, context);
  const test = new LabelTest(
    context.graph.nodes,
    label === undefined ? undefined : { kind: "label", name: label, span },
  );
  return (batch) => {
    const isRare = label !== undefined && batch.size * context.graph.nodes.countWithLabel(label) < FEWEST_INDEXED;
    const find = finderFor(lookup, isRare ? 0 : batch.size, context.graph);
    const keys = find && tentatively(() => valuesOf(key(batch)));
    if (!keys || (lookup.many && !keys.every(isList))) return undefined;
    const findAny = (list: readonly Value[]): Int32Array =>
      Int32Array.from(new Set(list.flatMap((item) => [...find(item)]))).sort();
    return (row) => {
      const ids = lookup.many ? findAny(keys[row] as Value[]) : find(keys[row]);
      return ids.length === 1 && test.passes(ids[0]) ? ids : ids.filter((id) => test.passes(id));
    };
  };
}

export function scan(step: StepOf<"Scan">, context: Context): Stage {
  const { node, label } = step;
  const { nodes } = context.graph;
  const lookUp = step.lookup && compileLookup(step.lookup, step, context);
  const everyNode = (): Candidates => {
    const ids = label === undefined ? nodes.ids() : nodes.withLabel(label);
    return () => ids;
  };
  return streaming(function* (batch) {
    const candidates = lookUp?.(batch) ?? everyNode();
    const found = new Extensions(batch, node);
    for (let row = 0; row < batch.size; row++) {
      const ids = candidates(row);
      if (ids.length < BATCH_SIZE) found.addAll(row, { nodes: ids, edges: ids, start: 0, end: ids.length });
      if (found.isFull || ids.length >= BATCH_SIZE) yield found.flush();
      for (let first = 0; ids.length >= BATCH_SIZE && first < ids.length; first += BATCH_SIZE) {
        const data = ids.subarray(first, first + BATCH_SIZE);
        yield batch.repeat(row, data.length).bind(node, { kind: "node", data });
      }
    }
    yield found.flush();
  });
}
