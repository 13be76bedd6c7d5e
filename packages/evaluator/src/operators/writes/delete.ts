import { diagnose, QueryError } from "@minigql/diagnostics";
import { EdgeRef, isList, NodeRef, PathRef, type Value, valuesOf } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import { wrongKind } from "../../batches/vectors.js";
import { compileTerm } from "../../kernels/kernel.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { writing } from "./writing.js";

export function deletion({ target, detach, span }: StepOf<"Delete">, context: Context): Stage {
  const { graph, undetached } = context;
  const kernel = compileTerm(target, context);
  const removeNode = (id: number): void => {
    if (detach) graph.removeNode(id);
    else {
      graph.nodes.remove(id);
      undetached.set(id, span);
    }
  };
  const remove = (value: Value): void => {
    if (value instanceof NodeRef) removeNode(value.id);
    else if (value instanceof EdgeRef) graph.edges.remove(value.id);
    else if (isList(value)) value.forEach(remove);
    else if (value instanceof PathRef) {
      for (const edge of value.edges) graph.edges.remove(edge);
      value.nodes.forEach(removeNode);
    } else if (value !== null) throw wrongKind("`delete`", "a node, an edge or a path", value);
  };
  return writing([target], context, (batch) => {
    const targets = kernel(batch);
    context.hasDeleted = true;
    return () => valuesOf(targets).forEach(remove);
  });
}

/** A statement may delete a node before its edges, but must not leave one behind. */
export function requireDetached({ graph, undetached }: Context): void {
  for (const [id, span] of undetached) {
    if (graph.edgesAt(id).length === 0) continue;
    const message = `cannot delete ${graph.nodes.describe(id)}, as it still has edges`;
    throw new QueryError([
      diagnose("runtime", { code: "DeleteConnectedNode", message, hint: "use `DETACH DELETE`" }, span),
    ]);
  }
}
