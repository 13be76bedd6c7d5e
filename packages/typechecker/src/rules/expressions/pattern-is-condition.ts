// A pattern stands in an expression only as a condition.

import type { Problem } from "@minigql/diagnostics";

export function patternAsValue(): Problem {
  return {
    code: "UnexpectedSyntax",
    message: "a pattern is a condition, and has no value",
    hint: "put it in `exists { … }` or `count { … }`",
  };
}
