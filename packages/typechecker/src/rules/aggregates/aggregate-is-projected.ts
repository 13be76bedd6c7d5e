// An aggregate stands only among the items of a `with` or a `return`.

import type { Problem } from "@minigql/diagnostics";
import type { AggregateExpression } from "../../expressions/site.js";

export function misplacedAggregate(call: AggregateExpression): Problem {
  return {
    code: "InvalidAggregation",
    message: `the aggregate \`${call.kind === "call" ? call.name.text : "count"}\` cannot stand here`,
    hint: "aggregate in `with` or `return`, give the result a name, and use that",
  };
}
