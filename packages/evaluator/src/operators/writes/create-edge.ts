import { Fault } from "@minigql/diagnostics";
import { Neighbours, NONE } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import type { Variable } from "@minigql/typechecker/internal";
import type { Batch } from "../../batches/batch.js";
import { idsOf } from "../../batches/vectors.js";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { creating } from "./creating.js";

export function createEdge(step: StepOf<"CreateEdge">, context: Context): Stage {
  const { nodes, edges } = context.graph;
  const { label, edge, once } = step;
  const endsIn = (batch: Batch, variable: Variable): Int32Array => {
    const ids = idsOf(batch.column(variable), "node");
    if (ids.includes(NONE))
      throw new Fault("InvalidArgumentValue", `cannot create an edge at \`${variable.name}\`, which is null`);
    for (const id of ids) nodes.require(id, "create an edge at");
    return ids;
  };
  return creating(step, edges, context, (batch) => {
    const [sources, targets] = [endsIn(batch, step.source), endsIn(batch, step.target)];
    const code = edges.codeFor(label);
    const adjacency = once ? edges.adjacency(label, "outgoing") : undefined;
    const present = new Neighbours();
    const data = sources.map((source, row) => {
      adjacency?.readBetween(source, targets[row], present);
      return present.start < present.end ? present.edges[present.start] : edges.add(code, source, targets[row]);
    });
    if (edge) batch.bind(edge, { kind: "edge", data });
    return data;
  });
}
