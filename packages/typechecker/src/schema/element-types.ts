import type { Checker } from "../checker.js";
import type { Type } from "../types/type.js";
import type { KnownType } from "./known-schema.js";

/** The types to which an element of this static type may belong. */
export function typesOf(subject: Type, checker: Checker): KnownType[] {
  if (subject.kind !== "node" && subject.kind !== "edge") return [];
  const fitsEnds = (type: KnownType): boolean =>
    subject.joins?.some(({ source, target }) => source === type.source && target === type.target) ?? true;
  return checker.program.schema.typesOf(subject.kind, subject.labels).filter(fitsEnds);
}

export function attributeNames(types: readonly KnownType[]): string[] {
  return [...new Set(types.flatMap((candidate) => [...candidate.attributes.keys()]))];
}
