import type { Span } from "@minigql/diagnostics";
import type { Clause, Expression, Pattern, RemoveItem, SetItem } from "@minigql/parser/internal";
import { match } from "ts-pattern";
import type { Instruction } from "../instructions.js";
import { expectPlainArc } from "../rules/deletes/arc-is-plain.js";
import { expectNoLabel } from "../rules/deletes/label-is-not-deleted.js";
import { expectSameSort } from "../rules/deletes/nodes-or-arcs.js";
import type { Emitter } from "./lowering.js";
import { lowerPatterns } from "./patterns.js";

function setInstruction(item: SetItem): Instruction {
  return match<SetItem, Instruction>(item)
    .with({ kind: "attribute" }, (item) => ({ ...item, kind: "Set" }))
    .with({ kind: "attributes" }, (item) => ({ ...item, kind: "SetAll" }))
    .with({ kind: "labels" }, (item) => ({ ...item, kind: "SetLabels", present: true }))
    .exhaustive();
}

export function lowerSet(items: readonly SetItem[], span: Span, out: Emitter): void {
  const body = items.map(setInstruction);
  if (out.lowering.rules.setOrder === "rowByRow") out.emit({ kind: "EachRow", body, span });
  else for (const instruction of body) out.emit(instruction);
}

export function lowerRemove(items: readonly RemoveItem[], out: Emitter): void {
  for (const item of items) {
    if (item.kind === "labels") out.emit({ ...item, kind: "SetLabels", present: false });
    else out.emit({ ...item, kind: "Set", value: { kind: "literal", value: null, span: item.span } });
  }
}

export function lowerMerge(clause: Extract<Clause, { kind: "merge" }>, out: Emitter): void {
  out.emit({
    kind: "Merge",
    match: out.block((inner) => lowerPatterns("match", [clause.pattern], inner)),
    create: out.block((inner) => lowerPatterns("merge", [clause.pattern], inner)),
    onMatch: out.block((inner) => clause.onMatch.length > 0 && lowerSet(clause.onMatch, clause.span, inner)),
    onCreate: clause.onCreate.map(setInstruction),
    span: clause.span,
  });
}

export function lowerDelete({ targets, detach }: Extract<Clause, { kind: "delete" }>, out: Emitter): void {
  const isCore = out.lowering.rules.deleteNode === "withEdgesAndColumn";
  for (const target of targets) {
    const { span } = target;
    if (isCore && !expectSameSort(target, targets[0], out.lowering)) continue;
    if (isCore && target.kind === "variable") {
      out.boundNodes.delete(target.name);
      out.emit({ kind: "DeleteNode", variable: { text: target.name, span }, span });
    } else if (isCore && target.kind === "pattern") lowerArc(target.pattern, out);
    else lowerDeleteValue(target, detach || isCore, out);
  }
}

function lowerDeleteValue(target: Expression, detach: boolean, out: Emitter): void {
  expectNoLabel(target, out.lowering);
  out.emit({ kind: "Delete", target, detach, span: target.span });
}

function lowerArc(pattern: Pattern, out: Emitter): void {
  const relation = expectPlainArc(pattern, out.lowering);
  if (relation) out.emit({ kind: "DeleteRel", relation, span: pattern.span });
}
