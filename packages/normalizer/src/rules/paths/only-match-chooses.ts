// Only a pattern that is matched has a path mode or a selector.

import type { Pattern } from "@minigql/parser";
import type { Act } from "../../instructions.js";
import type { Lowering } from "../../lowering/lowering.js";

export function expectMatchedChoice(act: Act, { selector, shortest, mode, span }: Pattern, lowering: Lowering): void {
  if (act === "match" || !(selector ?? shortest ?? mode)) return;
  lowering.report(span, {
    code: "InvalidPathPattern",
    message: `a pattern to ${act} cannot choose among paths`,
    hint: `drop \`${selector ?? mode ?? (shortest === "all" ? "allShortestPaths" : "shortestPath")}\``,
  });
}
