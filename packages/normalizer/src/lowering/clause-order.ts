import type { Clause } from "@minigql/parser";
import type { Lowering } from "./lowering.js";

const UPDATES: readonly Clause["kind"][] = ["create", "merge", "set", "remove", "delete", "foreach"];

export function isUpdate(clause: Clause): boolean {
  return UPDATES.includes(clause.kind);
}

/** Whether a `where` straight after the clause is part of it. */
export function takesWhere(clause: Clause | undefined): boolean {
  return (
    clause?.kind === "match" || clause?.kind === "with" || (clause?.kind === "call" && clause.yields !== undefined)
  );
}

export function isStandaloneCall(clauses: readonly Clause[]): boolean {
  return clauses[0]?.kind === "call" && clauses.slice(1).every((clause) => clause.kind === "where");
}

function mayEndQuery(clause: Clause): boolean {
  if (clause.kind === "subquery") return clause.query.clauses.at(-1)?.kind !== "return";
  return clause.kind === "return" || isUpdate(clause) || (clause.kind === "call" && clause.yields === undefined);
}

/** Reports what breaks openCypher's order of clauses. An open end is for queries that need return nothing. */
export function checkClauseOrder(clauses: readonly Clause[], openEnd: boolean, lowering: Lowering): void {
  const report = (clause: Clause, message: string, hint?: string): void =>
    lowering.report({ code: "InvalidClauseComposition", message, hint }, clause.span);
  for (const [at, clause] of clauses.entries()) {
    const previous: Clause | undefined = clauses[at - 1];
    if (previous?.kind === "return") {
      report(clause, "nothing can follow `RETURN`", "use `WITH` to go on, or `;` to start another statement");
      return;
    }
    if (clause.kind === "where" && !takesWhere(previous)) {
      report(clause, "`WHERE` belongs after `MATCH`, `WITH` or `YIELD`", "put `WITH *` before it");
    }
  }
  const last = clauses.findLast((clause) => clause.kind !== "where");
  if (last && !openEnd && !mayEndQuery(last)) report(last, "a query ends with `RETURN` or an update", "add `RETURN *`");
}
