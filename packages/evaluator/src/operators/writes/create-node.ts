import { shortLivedInts } from "@minigql/graph/internal";
import type { StepOf } from "@minigql/planner/internal";
import type { Context } from "../../runtime/context.js";
import type { Stage } from "../../runtime/operator.js";
import { creating } from "./creating.js";

export function createNode(step: StepOf<"CreateNode">, context: Context): Stage {
  const { nodes } = context.graph;
  return creating(step, nodes, context, (batch) => {
    const code = nodes.codeFor(step.labels);
    const data = shortLivedInts(batch.size);
    for (let row = 0; row < data.length; row++) data[row] = nodes.add(code);
    batch.bind(step.node, { kind: "node", data });
    return data;
  });
}
