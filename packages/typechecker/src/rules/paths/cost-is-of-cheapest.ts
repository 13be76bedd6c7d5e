// `cost` is asked only of a path that was matched with `cheapest`.

import type { Span } from "@minigql/diagnostics";
import type { Checker } from "../../checker.js";
import type { Term } from "../../typed/terms.js";

export function expectCostedPath(path: Term | undefined, span: Span, checker: Checker): boolean {
  if (path?.type.kind !== "path" || path.type.cost) return true;
  checker.error(span, {
    code: "InvalidArgumentType",
    message: "only a path that is matched with `cheapest` has a cost",
    hint: "`length` counts its edges",
  });
  return false;
}
