// A pattern that gives a row for each path matches finitely many.

import { weightRange } from "@minigql/automata/internal";
import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import type { PathSearch } from "../../typed/path-search.js";

export function expectFinitePaths({ route, goal, restrictor }: PathSearch, span: Span, checker: Checker): void {
  const [, mostEdges] = weightRange(route, (segment) => segment.hops.length);
  if (Number.isFinite(mostEdges) || goal !== "every" || restrictor !== "walk") return;
  checker.error(span, {
    code: "UnboundedPath",
    message: "an unbounded quantifier with a variable can match endless paths",
    hint: "put `trail`, `acyclic`, `any shortest` or `cheapest` before it, give it an upper bound, or drop the variables to only test for a path",
  });
}
