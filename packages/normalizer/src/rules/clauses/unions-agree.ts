// The parts of a query are all joined by `union`, or all by `union all`.

import type { Query } from "@minigql/parser";
import type { Lowering } from "../../lowering/lowering.js";

export function expectOneKindOfUnion({ unions }: Query, lowering: Lowering): void {
  const odd = unions.find((union) => union.all !== unions[0].all);
  if (!odd) return;
  lowering.report(odd.span, {
    code: "InvalidClauseComposition",
    message: "`union` and `union all` cannot be mixed",
    hint: "use one of them throughout, or put one union inside `call { … }`",
  });
}
