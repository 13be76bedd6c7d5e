// A condition inside a path pattern is about elements with no quantified part among them.

import type { Problem } from "@minigql/diagnostics";

export function conditionAcrossParts(): Problem {
  return {
    code: "InvalidPathPattern",
    message: "inside a path pattern, a condition cannot reach into or across a quantified part",
    hint: "move it into that part, or to a `where` after the pattern",
  };
}
