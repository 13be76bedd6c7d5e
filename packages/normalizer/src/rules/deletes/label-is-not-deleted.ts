// `delete` takes elements, and not their labels.

import type { Expression } from "@minigql/parser";
import { printExpression } from "@minigql/parser/internal";
import type { Lowering } from "../../lowering/lowering.js";

export function expectNoLabel(target: Expression, lowering: Lowering): void {
  if (target.kind !== "hasLabels") return;
  lowering.report(target.span, {
    code: "InvalidDelete",
    message: "a label cannot be deleted",
    hint: `use \`REMOVE ${printExpression(target)}\``,
  });
}
