// In openCypher, `WHERE` is part of a `MATCH`, a `WITH` or a `YIELD`.

import type { Clause } from "@minigql/parser";
import { takesWhere } from "../../lowering/clause-kinds.js";
import type { Lowering } from "../../lowering/lowering.js";

export function expectOwnedWheres(clauses: readonly Clause[], lowering: Lowering): void {
  for (const [at, { kind, span }] of clauses.entries()) {
    if (kind !== "where" || takesWhere(clauses[at - 1])) continue;
    lowering.report(span, {
      code: "InvalidClauseComposition",
      message: "`WHERE` belongs after `MATCH`, `WITH` or `YIELD`",
      hint: "put `WITH *` before it",
    });
  }
}
