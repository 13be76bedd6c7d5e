// A statement declares a relation once for each pair of ends.

import type { Problem } from "@minigql/diagnostics";
import type { RelationType } from "@minigql/graph";

export function duplicateRelationType({ source, label, target }: RelationType): Problem {
  return {
    code: "DuplicateRelationType",
    message: `relation \`${label}\` from \`${source}\` to \`${target}\` is declared twice`,
    hint: "keep one declaration, with all its attributes",
  };
}
