import type { WrittenStep } from "@minigql/normalizer/internal";
import type { Checker } from "../checker.js";
import { isSureOf } from "../types/label-groups.js";
import { INVALID, labelsOf, type Type } from "../types/type.js";
import type { KnownType } from "./known-schema.js";

export interface Ends {
  readonly source: Type;
  readonly target: Type;
  readonly either: boolean;
  readonly written?: WrittenStep;
}

export function fitsEnd(end: Type, label: string | undefined): boolean {
  return labelsOf(end)?.includes(label ?? "") ?? true;
}

/** The labels at both ends of each relation type that can join these nodes. */
export function joinableEnds(edge: Type, ends: Ends, checker: Checker): { source: string; target: string }[] {
  const types = checker.program.schema.typesOf("edge", labelsOf(edge));
  const pairs = types.map(({ source = "", target = "" }) => ({ source, target }));
  const turned = ends.either ? pairs.map(({ source, target }) => ({ source: target, target: source })) : [];
  return [...pairs, ...turned].filter(
    ({ source, target }) => fitsEnd(ends.source, source) && fitsEnd(ends.target, target),
  );
}

/** The type of an edge between these ends, narrowed to the relation types that can join them. */
export function edgeBetween(edge: Type, ends: Ends, checker: Checker): Type {
  if (edge.kind !== "edge" || !checker.program.typesAttributes) return edge;
  const leads = ({ source, target }: KnownType, from: Type, to: Type): boolean =>
    fitsEnd(from, source) && fitsEnd(to, target);
  const types = checker.program.schema
    .typesOf("edge", edge.labels)
    .filter((type) => leads(type, ends.source, ends.target) || (ends.either && leads(type, ends.target, ends.source)));
  if (types.length === 0) return checker.isStrict && edge.labels ? INVALID : edge;
  const isSure = (source: string, target: string): boolean =>
    !ends.either && edge.labels?.length === 1 && isSureOf(ends.source, source) && isSureOf(ends.target, target);
  return {
    kind: "edge",
    labels: [...new Set(types.map((type) => type.label))],
    joins: types.map(({ source = "", target = "" }) => ({ source, target, isSure: isSure(source, target) })),
  };
}

function isKnown(end: Type, checker: Checker): boolean {
  return end.kind !== "invalid" && checker.program.schema.typesOf("node", labelsOf(end)).length > 0;
}

/** Whether an error about these relation types between these ends would be news. */
export function canJudge(
  types: readonly KnownType[],
  ends: Pick<Ends, "source" | "target">,
  checker: Checker,
): boolean {
  const { schema } = checker.program;
  // A declaration with a misspelt end has been reported, and may have meant these ends.
  const isSound = types.every(
    ({ source = "", target = "" }) => schema.find("node", source) && schema.find("node", target),
  );
  return isSound && isKnown(ends.source, checker) && isKnown(ends.target, checker);
}

/** The relation types that a created edge can belong to. An inferred schema gains those that it lacks. */
export function createdRelationTypes(label: string, ends: Ends, checker: Checker): KnownType[] {
  const { schema } = checker.program;
  if (schema.isClosed) {
    return schema
      .typesOf("edge", [label])
      .filter((type) => fitsEnd(ends.source, type.source) && fitsEnd(ends.target, type.target));
  }
  const [sources, targets] = [ends.source, ends.target].map((end) => labelsOf(end) ?? schema.labels("node"));
  return sources.flatMap((source) => targets.map((target) => schema.widen("edge", label, source, target)));
}
