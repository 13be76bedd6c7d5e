// A pattern has a `cost` exactly when it is `cheapest`.

import type { Pattern } from "@minigql/parser";
import type { Lowering } from "../../lowering/lowering.js";
import { hasCost } from "../../lowering/path-forms.js";

export function expectCostWithCheapest(pattern: Pattern, lowering: Lowering): void {
  const isCheapest = pattern.selector === "cheapest";
  if (hasCost(pattern) === isCheapest) return;
  lowering.report(pattern.span, {
    code: "InvalidPathPattern",
    message: isCheapest ? "`cheapest` needs a `cost` on an edge" : "a `cost` needs `cheapest`",
    hint: "as in `match p = cheapest (a) -[r: road cost r.km]->+ (b)`",
  });
}
