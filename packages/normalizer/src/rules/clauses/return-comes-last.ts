// In openCypher, no clause follows `RETURN`.

import type { Clause } from "@minigql/parser";
import type { Lowering } from "../../lowering/lowering.js";

export function expectReturnLast(clauses: readonly Clause[], lowering: Lowering): void {
  const stray = clauses.find((_, at) => clauses[at - 1]?.kind === "return");
  if (!stray) return;
  lowering.report(stray.span, {
    code: "InvalidClauseComposition",
    message: "nothing can follow `RETURN`",
    hint: "use `WITH` to go on, or `;` to start another statement",
  });
}
