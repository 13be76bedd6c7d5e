// In openCypher, a query ends by returning rows or by changing the graph.

import type { Clause } from "@minigql/parser";
import { isUpdate } from "../../lowering/clause-kinds.js";
import type { Lowering } from "../../lowering/lowering.js";

function mayEndQuery(clause: Clause): boolean {
  if (clause.kind === "subquery") return clause.query.clauses.at(-1)?.kind !== "return";
  return clause.kind === "return" || isUpdate(clause) || (clause.kind === "call" && clause.yields === undefined);
}

export function expectConclusion(clauses: readonly Clause[], lowering: Lowering): void {
  const last = clauses.findLast((clause) => clause.kind !== "where");
  if (!last || mayEndQuery(last)) return;
  lowering.report(last.span, {
    code: "InvalidClauseComposition",
    message: "a query ends with `RETURN` or an update",
    hint: "add `RETURN *`",
  });
}
