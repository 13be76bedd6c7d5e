// Beside an aggregate, an expression uses only what the rows are grouped by.

import type { Problem } from "@minigql/diagnostics";

export function ambiguousUse(name: string): Problem {
  return {
    code: "AmbiguousAggregationExpression",
    message: `\`${name}\` stands beside an aggregate, but the rows are not grouped by it`,
    hint: "return it as a column of its own, or work it out in a `with` first",
  };
}
