// Each round of a quantified group follows at least one edge.

import type { Regex } from "@minigql/automata";
import { weightRange } from "@minigql/automata/internal";
import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import type { Segment } from "../../typed/path-search.js";

export function expectEdgeInEachRound(round: Regex<Segment>, span: Span, checker: Checker): void {
  const [fewestEdges] = weightRange(round, (segment) => segment.hops.length);
  if (fewestEdges > 0) return;
  checker.error(span, {
    code: "InvalidPathPattern",
    message: "a quantified group must follow at least one edge in each round",
    hint: "use `+` instead of `*` inside it",
  });
}
