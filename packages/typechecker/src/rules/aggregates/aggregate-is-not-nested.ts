// The arguments of an aggregate hold no other aggregate.

import type { Problem } from "@minigql/diagnostics";

export function nestedAggregate(): Problem {
  return {
    code: "NestedAggregation",
    message: "an aggregate cannot stand inside another",
    hint: "work out the inner one in a `with` first",
  };
}
