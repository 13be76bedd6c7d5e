import type { Problem, Span } from "@minigql/diagnostics";
import type { Checker } from "../checker.js";
import { INVALID, labelsOf, type Type } from "../types/type.js";
import type { KnownType } from "./known-schema.js";

export interface Ends {
  readonly source: Type;
  readonly target: Type;
  readonly either: boolean;
}

function fits(end: Type, label: string | undefined): boolean {
  return labelsOf(end)?.includes(label ?? "") ?? true;
}

/** The labels at both ends of each relation type that can join these nodes. */
export function joinableEnds(edge: Type, ends: Ends, checker: Checker): { source: string; target: string }[] {
  const types = checker.program.schema.typesOf("edge", labelsOf(edge));
  const pairs = types.map(({ source = "", target = "" }) => ({ source, target }));
  const turned = ends.either ? pairs.map(({ source, target }) => ({ source: target, target: source })) : [];
  return [...pairs, ...turned].filter(({ source, target }) => fits(ends.source, source) && fits(ends.target, target));
}

/** The type of an edge between these ends, narrowed to the relation types that can join them. */
export function edgeBetween(edge: Type, ends: Ends, checker: Checker): Type {
  if (edge.kind !== "edge" || !checker.program.typesAttributes) return edge;
  const leads = ({ source, target }: KnownType, from: Type, to: Type): boolean =>
    fits(from, source) && fits(to, target);
  const types = checker.program.schema
    .typesOf("edge", edge.labels)
    .filter((type) => leads(type, ends.source, ends.target) || (ends.either && leads(type, ends.target, ends.source)));
  if (types.length === 0) return checker.isStrict && edge.labels ? INVALID : edge;
  return {
    kind: "edge",
    labels: [...new Set(types.map((type) => type.label))],
    joins: types.map(({ source = "", target = "" }) => ({ source, target })),
  };
}

export function describeEnd(end: Type): string {
  const labels = labelsOf(end);
  return labels ? `\`${labels.join("|")}\`` : "any node";
}

function wrongEnds(name: string, ends: Ends, types: readonly KnownType[]): Problem {
  const [source, target] = [ends.source, ends.target].map(describeEnd);
  const isTurned = types.some((type) => fits(ends.source, type.target) && fits(ends.target, type.source));
  const pairs = types.slice(0, 4).map((type) => `from \`${type.source}\` to \`${type.target}\``);
  return {
    code: "UnknownRelation",
    message: `relation \`${name}\` does not lead from ${source} to ${target}`,
    hint: isTurned
      ? `it leads the other way, so turn the arrow round: \`-[:${name}]->\` and \`<-[:${name}]-\` are opposites`
      : `it leads ${pairs.join(", and ")}`,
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

/** Reports an edge that no relation type allows between these types of node. */
export function checkEnds(edge: Type, ends: Ends, span: Span, checker: Checker): void {
  const { schema, unknownNames } = checker.program;
  const name = labelsOf(edge)?.join("|");
  const types = schema.typesOf("edge", labelsOf(edge));
  if (edge.kind !== "edge" || (name !== undefined && types.length === 0)) return;
  if (!canJudge(types, ends, checker) || joinableEnds(edge, ends, checker).length > 0) return;
  if (name !== undefined) unknownNames.report("relation", name, span, () => wrongEnds(name, ends, types));
  else if (checker.isStrict && (labelsOf(ends.source) ?? labelsOf(ends.target))) {
    checker.error(
      span,
      "ImpossiblePattern",
      `no relation leads from ${describeEnd(ends.source)} to ${describeEnd(ends.target)}`,
    );
  }
}

/** The relation types that a created edge can belong to. An inferred schema gains those that it lacks. */
export function createdRelationTypes(label: string, ends: Ends, span: Span, checker: Checker): KnownType[] {
  const { schema } = checker.program;
  if (schema.isClosed) {
    checkEnds({ kind: "edge", labels: [label] }, ends, span, checker);
    return schema
      .typesOf("edge", [label])
      .filter((type) => fits(ends.source, type.source) && fits(ends.target, type.target));
  }
  const [sources, targets] = [ends.source, ends.target].map((end) => labelsOf(end) ?? schema.labels("node"));
  return sources.flatMap((source) => targets.map((target) => schema.widen("edge", label, source, target)));
}
