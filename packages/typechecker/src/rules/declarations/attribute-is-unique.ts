// A type declares each attribute once.

import type { Problem } from "@minigql/diagnostics";

export function duplicateAttribute(name: string, label: string): Problem {
  return {
    code: "DuplicateAttribute",
    message: `attribute \`${name}\` is declared twice in \`${label}\``,
    hint: "drop one, or rename it",
  };
}
