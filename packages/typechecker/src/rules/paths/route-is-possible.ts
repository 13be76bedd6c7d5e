// A path pattern describes a route that the schema allows.

import type { Regex } from "@minigql/automata";
import { lettersOf } from "@minigql/automata/internal";
import type { Problem, Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import type { Ends } from "../../schema/relations.js";
import { canJudge } from "../../schema/relations.js";
import { labelsAtEnds } from "../../schema/routes.js";
import type { Segment } from "../../typed/path-search.js";
import { labelsOf } from "../../types/type.js";
import { describeEnd, turnedRound } from "../../wording.js";

const MOST_TYPES_SHOWN = 4;

function impossibleRoute(
  route: Regex<Segment>,
  names: readonly string[],
  { source, target, written }: Ends,
  checker: Checker,
): Problem {
  const along = names.length > 0 ? ` along ${names.map((name) => `\`${name}\``).join(" and ")}` : "";
  const [startsIfTurned] = labelsAtEnds(route, target, source, checker);
  const types = checker.program.schema.typesOf("edge", names).slice(0, MOST_TYPES_SHOWN);
  const leads = types.map((type) => `\`${type.label}\` leads from \`${type.source}\` to \`${type.target}\``);
  return {
    code: "ImpossiblePattern",
    message: `no such path${along} can lead from ${describeEnd(source)} to ${describeEnd(target)}`,
    hint: (startsIfTurned.length > 0 && turnedRound(written)) || leads.join(", and ") || undefined,
  };
}

/** Reports a route that no labels fit, unless that follows from a name that has been reported. */
export function reportImpossibleRoute(route: Regex<Segment>, ends: Ends, span: Span, checker: Checker): void {
  const { schema, unknownNames } = checker.program;
  const edges = lettersOf(route).flatMap(({ hops }) => hops.map((hop) => hop.edge.type));
  const areKnown = edges.every((edge) => edge.kind === "edge" && schema.typesOf("edge", edge.labels).length > 0);
  if (!areKnown || !canJudge(schema.typesOf("edge"), ends, checker)) return;
  const names = [...new Set(edges.flatMap((edge) => labelsOf(edge) ?? []))];
  unknownNames.report("relation", names[0] ?? "", span, () => impossibleRoute(route, names, ends, checker));
}
