// A pattern that chooses among paths has at least one edge.

import type { Pattern } from "@minigql/parser";
import type { Lowering } from "../../lowering/lowering.js";

export function expectEdgeToChoose({ steps, span }: Pattern, lowering: Lowering): void {
  if (steps.length > 0) return;
  lowering.report(span, {
    code: "InvalidPathPattern",
    message: "a path to choose needs an edge",
    hint: "as in `(a) -[:r]->+ (b)`",
  });
}
