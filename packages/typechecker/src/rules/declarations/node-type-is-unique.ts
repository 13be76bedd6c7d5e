// A statement declares each node type once.

import type { Problem } from "@minigql/diagnostics";

export function duplicateNodeType(label: string): Problem {
  return {
    code: "DuplicateNodeType",
    message: `node type \`${label}\` is declared twice`,
    hint: "list all its attributes in one declaration",
  };
}
