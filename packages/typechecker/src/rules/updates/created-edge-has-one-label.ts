// An edge is created with exactly one label.

import type { Problem } from "@minigql/diagnostics";

export function noSingleLabel(): Problem {
  return {
    code: "NoSingleRelationshipType",
    message: "an edge to create needs exactly one label",
    hint: "write `-[:label]->`",
  };
}
