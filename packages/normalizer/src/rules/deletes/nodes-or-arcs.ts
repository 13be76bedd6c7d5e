// In MiniGQL, one `delete` takes only nodes or only arcs.

import type { Expression } from "@minigql/parser";
import type { Lowering } from "../../lowering/lowering.js";

/** Whether the target is of the same sort as the first. */
export function expectSameSort(target: Expression, first: Expression, lowering: Lowering): boolean {
  if ((target.kind === "pattern") === (first.kind === "pattern")) return true;
  lowering.report(target.span, {
    code: "UnexpectedSyntax",
    message: "one `delete` takes either nodes or arcs",
    hint: "write `delete` again before this one",
  });
  return false;
}
