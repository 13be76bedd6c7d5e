// In MiniGQL, the relation of an edge to create leads between its ends whichever of their possible labels they have.

import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import { labelGroupsOf } from "../../schema/element-types.js";
import { canJudge, joinableEnds } from "../../schema/relations.js";
import type { Variable } from "../../typed/terms.js";
import type { LabelGroup } from "../../types/label-groups.js";
import type { Join } from "../../types/type.js";
import { narrowingTo } from "../../wording.js";

export function expectEachPairJoined(label: string, from: Variable, to: Variable, span: Span, checker: Checker): void {
  const { schema } = checker.program;
  const ends = { source: from.type, target: to.type, either: false };
  const allowed = joinableEnds({ kind: "edge", labels: [label] }, ends, checker);
  // That no pair at all is joined has been reported.
  if (allowed.length === 0 || !canJudge(schema.typesOf("edge", [label]), ends, checker)) return;
  const pairsOf = (sources: LabelGroup, targets: LabelGroup): Join[] =>
    sources.flatMap((source) =>
      (from.slot === to.slot && sources.join() === targets.join() ? [source] : targets).map((target) => ({
        source,
        target,
      })),
    );
  const gaps = labelGroupsOf(from.type, checker).flatMap((sources) =>
    labelGroupsOf(to.type, checker).map((targets) =>
      pairsOf(sources, targets).find(({ source, target }) => !schema.find("edge", label, source, target)),
    ),
  );
  const [gap] = gaps;
  if (!gap || gaps.includes(undefined)) return;
  const near = allowed.find(({ source }) => source === gap.source);
  const narrowing = near ? narrowingTo(to.name, near.target) : narrowingTo(from.name, allowed[0].source);
  checker.error(span, {
    code: "UnknownRelation",
    message: `this edge may lead from \`${gap.source}\` to \`${gap.target}\`, but relation \`${label}\` does not`,
    hint: `${narrowing}, or declare the relation for that pair too`,
  });
}
