import type { Problem, Span } from "@minigql/diagnostics";
import type { Checker } from "../checker.js";
import type { Type } from "../types/type.js";
import type { KnownType } from "./known-schema.js";

export interface Ends {
  readonly source: Type;
  readonly target: Type;
  readonly either: boolean;
}

function labelsOf(type: Type): readonly string[] | undefined {
  return "labels" in type ? type.labels : undefined;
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

function wrongEnds(name: string, ends: Ends, types: readonly KnownType[]): Problem {
  const [source, target] = [ends.source, ends.target].map((end) => {
    const labels = labelsOf(end);
    return labels ? `\`${labels.join("|")}\`` : "any node";
  });
  const isTurned = types.some((type) => fits(ends.source, type.target) && fits(ends.target, type.source));
  const pairs = types.slice(0, 4).map((type) => `from \`${type.source}\` to \`${type.target}\``);
  return {
    code: "UnknownRelation",
    message: `relation \`${name}\` does not lead from ${source} to ${target}`,
    hint: isTurned ? "it leads the other way: turn the arrow round" : `it leads ${pairs.join(", and ")}`,
  };
}

/** Reports a relation that exists, but not between these types of node. */
export function checkEnds(edge: Type, ends: Ends, span: Span, checker: Checker): void {
  const { schema, unknownNames } = checker.program;
  const labels = labelsOf(edge);
  const isKnown = (end: Type): boolean => end.kind !== "invalid" && schema.typesOf("node", labelsOf(end)).length > 0;
  if (!labels || !isKnown(ends.source) || !isKnown(ends.target)) return;
  const types = schema.typesOf("edge", labels);
  // A declaration with a misspelt end has been reported, and may have meant these ends.
  const isSound = types.every(
    ({ source = "", target = "" }) => schema.find("node", source) && schema.find("node", target),
  );
  if (types.length === 0 || !isSound || joinableEnds(edge, ends, checker).length > 0) return;
  const name = labels.join("|");
  unknownNames.report("relation", name, span, () => wrongEnds(name, ends, types));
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
