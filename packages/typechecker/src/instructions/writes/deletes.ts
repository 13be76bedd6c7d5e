import type { BlockBuilder } from "../../checker.js";
import { checkExpression } from "../../expressions/expression.js";
import { expectKind } from "../../rules/expressions/value-has-kind.js";
import { readVariable, type Term, type TermOf } from "../../typed/terms.js";
import { listOf } from "../../types/type.js";
import type { InstructionOf } from "../block.js";
import { checkConnection } from "../edges/match.js";

function deletable(target: Term, out: BlockBuilder): Term {
  const item = target.type.kind === "list" ? { ...target, type: target.type.element } : target;
  expectKind(item, ["node", "edge", "path"], "`delete`", out.checker);
  return target;
}

export function checkDelete({ target, detach, span }: InstructionOf<"Delete">, out: BlockBuilder): void {
  out.emit({ kind: "Delete", target: deletable(checkExpression(target, out), out), detach, span });
}

export function checkDeleteNode({ variable, span }: InstructionOf<"DeleteNode">, out: BlockBuilder): void {
  out.emit({ kind: "Delete", target: deletable(out.read(variable), out), detach: true, span });
  out.scope.drop(variable.text);
  out.checker.droppedNames.set(variable.text, "delete");
}

/** Deletes the list of the edges between the two nodes. */
export function checkDeleteRelation({ relation, span }: InstructionOf<"DeleteRel">, out: BlockBuilder): void {
  const { connection, type } = checkConnection(relation, span, out);
  const edge = out.checker.variable(undefined, type);
  const target: TermOf<"subquery"> = {
    kind: "subquery",
    mode: "collect",
    body: [{ kind: "MatchEdge", ...connection, edge, use: "enumerated", span }],
    result: edge,
    volatile: false,
    args: [readVariable(connection.start, span), readVariable(connection.end, span)],
    type: listOf(type),
    span,
  };
  out.checker.subqueries.push(target);
  out.emit({ kind: "Delete", target, detach: false, span });
}
