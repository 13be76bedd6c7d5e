// The body of a `foreach` holds only updates.

import type { Clause } from "@minigql/parser";
import { isUpdate } from "../../lowering/clause-kinds.js";
import type { Lowering } from "../../lowering/lowering.js";

export function expectOnlyUpdates(body: readonly Clause[], lowering: Lowering): void {
  const reading = body.find((clause) => !isUpdate(clause));
  if (!reading) return;
  lowering.report(reading.span, {
    code: "InvalidClauseComposition",
    message: "`foreach` holds only updates",
    hint: "use `unwind`",
  });
}
