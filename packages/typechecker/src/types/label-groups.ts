import { UNLABELLED } from "@minigql/graph/internal";
import type { LabelExpression } from "@minigql/parser/internal";
import { labelsOf, type Type } from "./type.js";

/** Labels of which a node has at least one. */
export type LabelGroup = readonly string[];

const union = (groups: readonly LabelGroup[]): string[] => [...new Set(groups.flat())];
const isWithin = (inner: LabelGroup, outer: LabelGroup): boolean => inner.every((label) => outer.includes(label));

/** All that is certain of an element's labels. */
export function groupsOf(type: Type): readonly LabelGroup[] {
  const labels = labelsOf(type);
  return ("groups" in type && type.groups) || (labels ? [labels] : []);
}

export function isSureOf(type: Type, label: string): boolean {
  return groupsOf(type).some((group) => isWithin(group, [label]));
}

/** Without the groups that follow from others. */
function tightest(groups: readonly LabelGroup[]): LabelGroup[] {
  let kept: LabelGroup[] = [];
  for (const group of groups) {
    if (!kept.some((other) => isWithin(other, group)))
      kept = [...kept.filter((other) => !isWithin(group, other)), group];
  }
  return kept;
}

/** What is certain of a node of which one of the alternatives is true. */
export function eitherGroups(alternatives: readonly (readonly LabelGroup[])[]): LabelGroup[] {
  if (alternatives.some((groups) => groups.length === 0)) return [];
  const holdsInAll = (group: LabelGroup): boolean =>
    alternatives.every((groups) => groups.some((other) => isWithin(other, group)));
  return tightest([...alternatives.flat().filter(holdsInAll), union(alternatives.flat())]);
}

/** The type of a node that also has a label of each of these groups. */
export function withGroups(type: Type, groups: readonly LabelGroup[]): Type {
  if (type.kind !== "node" || !type.labels) return type;
  return { ...type, labels: union([type.labels, ...groups]), groups: tightest([...groupsOf(type), ...groups]) };
}

/** What is certain where a test of labels has that outcome. */
export function groupsWhere(test: LabelExpression, truth: boolean): LabelGroup[] {
  if (test.kind === "label") return truth ? [[test.name]] : [];
  if (test.kind === "any") return truth ? [] : [[UNLABELLED]];
  if (test.kind === "not") return groupsWhere(test.operand, !truth);
  const parts = test.operands.map((operand) => groupsWhere(operand, truth));
  return (test.kind === "and") === truth ? parts.flat() : eitherGroups(parts);
}

function lackedWhere(test: LabelExpression, truth: boolean): string[] {
  if (test.kind === "label") return truth ? [] : [test.name];
  if (test.kind === "not") return lackedWhere(test.operand, !truth);
  if (test.kind === "any" || (test.kind === "and") !== truth) return [];
  return test.operands.flatMap((operand) => lackedWhere(operand, truth));
}

/** The type of an element for which a test of its labels has that outcome. `all` are the labels of the schema. */
export function narrowByLabels(type: Type, test: LabelExpression, truth: boolean, all: LabelGroup): Type {
  if (type.kind !== "node" && type.kind !== "edge") return type;
  const before = type.labels ? groupsOf(type) : [all];
  const lacked = lackedWhere(test, truth);
  const groups = tightest(
    [...before, ...groupsWhere(test, truth)].map((group) => group.filter((label) => !lacked.includes(label))),
  );
  // An edge has just one label.
  const labels = union(groups).filter(
    (label) => all.includes(label) && (type.kind === "node" || groups.every((group) => group.includes(label))),
  );
  const isNews = groups.some((group) => !before.some((old) => isWithin(old, group)));
  if (labels.length === 0 || !isNews) return type;
  return {
    ...type,
    labels,
    groups: type.kind === "node" ? groups : undefined,
    narrowedFrom: type.narrowedFrom ?? type.labels ?? all,
  };
}
