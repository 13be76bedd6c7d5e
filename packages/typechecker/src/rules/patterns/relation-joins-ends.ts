// An edge leads between types of node that one of its relation types joins.

import type { Problem, Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import type { KnownType } from "../../schema/known-schema.js";
import type { Ends } from "../../schema/relations.js";
import { canJudge, fitsEnd, joinableEnds } from "../../schema/relations.js";
import type { Type } from "../../types/type.js";
import { labelsOf } from "../../types/type.js";
import { describeEnd, turnedRound } from "../../wording.js";

const MOST_PAIRS_SHOWN = 4;

function wrongEnds(name: string, ends: Ends, types: readonly KnownType[]): Problem {
  const isTurned = types.some((type) => fitsEnd(ends.source, type.target) && fitsEnd(ends.target, type.source));
  const pairs = types.slice(0, MOST_PAIRS_SHOWN).map((type) => `from \`${type.source}\` to \`${type.target}\``);
  return {
    code: "UnknownRelation",
    message: `relation \`${name}\` does not lead from ${describeEnd(ends.source)} to ${describeEnd(ends.target)}`,
    hint: (isTurned && turnedRound(ends.written)) || `it leads ${pairs.join(", and ")}`,
  };
}

function noRelation({ source, target, written }: Ends, types: readonly KnownType[]): Problem {
  const isTurned = types.some((type) => fitsEnd(source, type.target) && fitsEnd(target, type.source));
  return {
    code: "ImpossiblePattern",
    message: `no relation leads from ${describeEnd(source)} to ${describeEnd(target)}`,
    hint: isTurned ? turnedRound(written) : undefined,
  };
}

export function expectJoinableEnds(edge: Type, ends: Ends, span: Span, checker: Checker): void {
  const { schema, unknownNames } = checker.program;
  const name = labelsOf(edge)?.join("|");
  const types = schema.typesOf("edge", labelsOf(edge));
  if (edge.kind !== "edge" || (name !== undefined && types.length === 0)) return;
  if (!canJudge(types, ends, checker) || joinableEnds(edge, ends, checker).length > 0) return;
  if (name !== undefined) unknownNames.report("relation", name, span, () => wrongEnds(name, ends, types));
  else if (checker.isStrict && (labelsOf(ends.source) ?? labelsOf(ends.target)))
    checker.error(span, noRelation(ends, types));
}
