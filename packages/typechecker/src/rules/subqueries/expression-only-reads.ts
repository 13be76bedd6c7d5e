// A query inside an expression leaves the graph as it is.

import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import type { TypedBlock } from "../../typed/instructions.js";
import { writes } from "../../typed/instructions.js";

export function expectNoWrites(body: TypedBlock, span: Span, checker: Checker): void {
  if (!writes(body)) return;
  checker.error(span, {
    code: "InvalidClauseComposition",
    message: "a query inside an expression cannot change the graph",
    hint: "use `call { … }`",
  });
}
