// An arc to delete is one edge between two bare variables.

import type { NodePattern, Pattern } from "@minigql/parser/internal";
import type { RelAct } from "../../instructions.js";
import type { Lowering } from "../../lowering/lowering.js";
import { isGroup, relationBetween, stepOf } from "../../lowering/path-forms.js";

/** The relation that the arc stands for, if it is of that form. */
export function expectPlainArc(pattern: Pattern, lowering: Lowering): RelAct | undefined {
  const { start, steps, shortest, span } = pattern;
  const [{ edge, node }] = steps;
  const isBare = ({ labels, attributes, where }: NodePattern): boolean => !labels && !attributes && !where;
  const isOneEdge = steps.length === 1 && !shortest && !isGroup(edge) && !edge.repetition;
  const isPlain = isOneEdge && !edge.variable && !edge.attributes && !edge.where && isBare(start) && isBare(node);
  if (isPlain && start.variable && node.variable)
    return { ...relationBetween("match", start.variable, edge, node.variable), written: stepOf(pattern, 0) };
  lowering.report(span, {
    code: "UnexpectedSyntax",
    message: "an arc to delete is written `(source) -[:relation]-> (target)`, with two bound variables",
    hint: "`match` the nodes first, and write one arc for each edge",
  });
  return undefined;
}
