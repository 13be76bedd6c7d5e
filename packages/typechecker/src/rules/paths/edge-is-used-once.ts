// Where no edge may repeat, an edge variable stands in the pattern once.

import type { Name } from "@minigql/parser/internal";
import type { Checker } from "../../checker.js";
import { repeatedNames } from "../../repeated-names.js";

export function expectDistinctEdges(edges: readonly Name[], checker: Checker): void {
  for (const { text, span } of repeatedNames(edges)) {
    checker.error(span, {
      code: "RelationshipUniquenessViolation",
      message: `no edge can be used twice here, so \`${text}\` cannot stand in the pattern twice`,
      hint: "rename one, or use it again in a `match` of its own",
    });
  }
}
