import type { Clause } from "@minigql/parser";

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
