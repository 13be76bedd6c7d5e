import type { VariableName } from "@minigql/normalizer/internal";
import type { BlockBuilder } from "../../checker.js";
import { expectFitsPattern } from "../../rules/variables/variable-fits-pattern.js";
import type { Variable } from "../../typed/terms.js";
import { withGroups } from "../../types/label-groups.js";
import { INVALID } from "../../types/type.js";

/** The node at one end of an edge or a path. */
export function endNode(name: VariableName, out: BlockBuilder): Variable {
  const term = out.read(name);
  const isNode = term.kind === "variable" && expectFitsPattern(term.variable, "node", name, out.checker);
  return isNode ? out.hold(term) : out.checker.variable(name.text, INVALID);
}

/** A node without a label takes those that its edge allows. Any other is known to have one of them. */
export function inferLabels(
  name: VariableName,
  variable: Variable,
  labels: readonly string[],
  out: BlockBuilder,
): void {
  const { type } = variable;
  if (type.kind !== "node" || labels.length === 0) return;
  if (!out.checker.program.typesAttributes || !out.scope.owns(name.text)) return;
  const allowed = [...new Set(labels)];
  const known = type.labels ? withGroups(type, [allowed]) : { ...type, labels: allowed };
  out.scope.bind(name.text, { ...variable, type: known }, name.hidden);
  out.checker.program.observer?.expression(name.span, known);
}
