import type { Checker } from "../checker.js";
import { groupsOf, type LabelGroup } from "../types/label-groups.js";
import type { Type } from "../types/type.js";
import type { KnownType } from "./known-schema.js";

/** The types to which an element of this static type may belong. */
export function typesOf(subject: Type, checker: Checker): KnownType[] {
  if (subject.kind !== "node" && subject.kind !== "edge") return [];
  const fitsEnds = (type: KnownType): boolean =>
    subject.joins?.some(({ source, target }) => source === type.source && target === type.target) ?? true;
  return checker.program.schema.typesOf(subject.kind, subject.labels).filter(fitsEnds);
}

/** The node has a label of each group. Of a node without known labels, that is any label of the schema. */
export function labelGroupsOf(node: Type, checker: Checker): readonly LabelGroup[] {
  if (node.kind !== "node") return [];
  return node.labels ? groupsOf(node) : [checker.program.schema.labels("node")];
}

/** The element belongs to a type of each group, so what is true of a whole group is true of the element. */
export function typeGroupsOf(subject: Type, checker: Checker): KnownType[][] {
  const { schema } = checker.program;
  if (subject.kind !== "edge") return labelGroupsOf(subject, checker).map((group) => schema.typesOf("node", group));
  const sure = subject.joins?.filter((pair) => pair.isSure) ?? [];
  return [subject, ...sure.map((pair) => ({ ...subject, joins: [pair] }))].map((edge) => typesOf(edge, checker));
}

export function attributeNames(types: readonly KnownType[]): string[] {
  return [...new Set(types.flatMap((candidate) => [...candidate.attributes.keys()]))];
}
