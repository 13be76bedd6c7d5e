// The query in `collect { … }` returns exactly one column.

import type { Problem } from "@minigql/diagnostics";

export function notOneColumn(): Problem {
  return {
    code: "InvalidClauseComposition",
    message: "`collect { … }` must return one column",
    hint: "to collect several values, return them as a list or a map",
  };
}
