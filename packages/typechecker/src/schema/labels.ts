import type { Span } from "@minigql/diagnostics";
import { UNLABELLED } from "@minigql/graph/internal";
import type { LabelExpression } from "@minigql/parser/internal";
import type { Checker } from "../checker.js";
import { expectKnownLabel, unknownLabel } from "../rules/patterns/label-exists.js";
import { groupsWhere, narrowByLabels, withGroups } from "../types/label-groups.js";
import { INVALID, type Type } from "../types/type.js";
import type { Element } from "./known-schema.js";

type Label = Extract<LabelExpression, { kind: "label" }>;

function labelsIn(labels: LabelExpression): Label[] {
  if (labels.kind === "label") return [labels];
  if (labels.kind === "any") return [];
  return labels.kind === "not" ? labelsIn(labels.operand) : labels.operands.flatMap(labelsIn);
}

/** Labels of which whatever fits the expression has at least one, if there are such. */
export function possibleLabels(labels: LabelExpression | undefined): string[] | undefined {
  if (!labels || labels.kind === "any" || labels.kind === "not") return undefined;
  if (labels.kind === "label") return [labels.name];
  const parts = labels.operands.map(possibleLabels);
  const known = parts.filter((part) => part !== undefined);
  const isKnown = labels.kind === "and" ? known.length > 0 : known.length === parts.length;
  return isKnown ? [...new Set(known.flat())] : undefined;
}

/** The labels of `:A:B`, or nothing if the expression is of another form. */
export function listedLabels(labels: LabelExpression | undefined): Label[] | undefined {
  if (!labels) return [];
  if (labels.kind === "label") return [labels];
  const parts = labels.kind === "and" ? labels.operands.map(listedLabels) : [undefined];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** The type of the elements that fit the labels of a pattern or a test. */
export function checkLabelsRead(element: Element, labels: LabelExpression | undefined, checker: Checker): Type {
  const checks = (labels ? labelsIn(labels) : []).map(({ name, span }) =>
    expectKnownLabel(element, name, span, checker),
  );
  if (checks.includes(false)) return INVALID;
  const type: Type = { kind: element, labels: possibleLabels(labels) };
  if (!labels || labels.kind === "label" || !checker.isStrict) return type;
  return type.labels
    ? withGroups(type, groupsWhere(labels, true))
    : narrowByLabels(type, storedLabels(labels, checker), true, checker.program.schema.labels(element));
}

/** Gives false if the label cannot be written. */
export function checkLabelWritten(element: Element, name: string, span: Span, checker: Checker): boolean {
  const { schema, unknownNames } = checker.program;
  unknownNames.noteWritten(element === "node" ? "label" : "relation", name);
  if (schema.typesOf(element, [name]).length > 0) return true;
  if (schema.hasDeclarations || (checker.isStrict && schema.isClosed)) {
    checker.error(span, unknownLabel(element, name, checker));
    return false;
  }
  if (element === "node" && checker.isStrict) schema.widen(element, name);
  return true;
}

/** The test that the store answers. In a schema, `Node` also names the nodes without a label. */
export function storedLabels(labels: LabelExpression, checker: Checker): LabelExpression {
  const { span } = labels;
  if (!checker.isStrict) return labels;
  const unlabelled: LabelExpression = { kind: "not", operand: { kind: "any", span }, span };
  if (labels.kind === "label")
    return labels.name === UNLABELLED ? { kind: "or", operands: [labels, unlabelled], span } : labels;
  if (labels.kind === "any") return { kind: "or", operands: [labels, unlabelled], span };
  if (labels.kind === "not") return { ...labels, operand: storedLabels(labels.operand, checker) };
  return { ...labels, operands: labels.operands.map((operand) => storedLabels(operand, checker)) };
}
