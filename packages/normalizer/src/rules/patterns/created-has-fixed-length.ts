// A pattern to create spells out each of its edges.

import type { Step } from "@minigql/parser/internal";
import type { Act } from "../../instructions.js";
import type { Lowering } from "../../lowering/lowering.js";

export function expectMatchedRepetition(act: Act, link: Step["edge"], lowering: Lowering): void {
  if (act === "match") return;
  lowering.report(link.span, {
    code: "CreatingVarLength",
    message: "a pattern of variable length cannot be created",
    hint: "write out each edge",
  });
}
