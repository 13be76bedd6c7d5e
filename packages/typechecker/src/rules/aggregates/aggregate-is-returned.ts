// The `order by` and `where` of a projection use only aggregates that it returns.

import type { Problem } from "@minigql/diagnostics";
import { printExpression } from "@minigql/parser/internal";
import type { AggregateExpression } from "../../expressions/site.js";

export function unreturnedAggregate(call: AggregateExpression): Problem {
  return {
    code: "InvalidAggregation",
    message: "only an aggregate that the projection returns can be used here",
    hint: `add \`${printExpression(call)}\` to its columns`,
  };
}
