import type { Clause, Expression, Query } from "@minigql/parser";
import { match } from "ts-pattern";
import type { Body } from "../instructions.js";
import { expectOnlyUpdates } from "../rules/clauses/foreach-only-updates.js";
import { expectConclusion } from "../rules/clauses/query-concludes.js";
import { expectReturnLast } from "../rules/clauses/return-comes-last.js";
import { expectOneKindOfUnion } from "../rules/clauses/unions-agree.js";
import { expectOwnedWheres } from "../rules/clauses/where-has-owner.js";
import { isStandaloneCall, takesWhere } from "./clause-kinds.js";
import { Emitter, type Lowering } from "./lowering.js";
import { lowerPatterns } from "./patterns.js";
import { lowerDelete, lowerMerge, lowerRemove, lowerSet } from "./updates.js";

/** Where a query stands: alone, in a statement's union, in `call { }`, or in an expression such as `exists { }`. */
type Setting = "statement" | "branch" | "subquery" | "expression";

export function lowerQuery(query: Query, setting: Setting, lowering: Lowering): Body {
  const place = setting === "statement" && query.unions.length > 0 ? "branch" : setting;
  const first = lowerBranch(query.clauses, place, lowering);
  if (query.unions.length === 0) return first;
  const [{ all, span }] = query.unions;
  expectOneKindOfUnion(query, lowering);
  const branches = [first, ...query.unions.map((union) => lowerBranch(union.clauses, place, lowering))];
  return { instructions: [{ kind: "Union", branches, all, span }], returns: first.returns };
}

/** Reports what breaks openCypher's order of clauses. An open end is for queries that need return nothing. */
function checkClauseOrder(clauses: readonly Clause[], openEnd: boolean, lowering: Lowering): void {
  const end = clauses.findIndex((clause) => clause.kind === "return");
  expectOwnedWheres(end < 0 ? clauses : clauses.slice(0, end), lowering);
  if (end >= 0) expectReturnLast(clauses, lowering);
  else if (!openEnd) expectConclusion(clauses, lowering);
}

function lowerBranch(clauses: readonly Clause[], setting: Setting, lowering: Lowering): Body {
  const isFree = lowering.rules.clauseOrder === "free";
  const standalone = setting === "statement" && isStandaloneCall(clauses);
  if (!isFree) checkClauseOrder(clauses, standalone || setting === "expression", lowering);
  const out = new Emitter(lowering);
  lowerClauses(clauses, standalone, out);
  const isWhole = setting === "statement" || setting === "branch";
  const returns = standalone || (isFree && isWhole) || clauses.some((clause) => clause.kind === "return");
  return { instructions: out.instructions, returns };
}

function lowerClauses(clauses: readonly Clause[], standalone: boolean, out: Emitter): void {
  for (let at = 0; at < clauses.length; at++) {
    const clause = clauses[at];
    const next: Clause | undefined = clauses[at + 1];
    const where = next?.kind === "where" && takesWhere(clause) ? next.condition : undefined;
    if (where) at++;
    lowerClause(clause, where, standalone, out);
  }
}

function lowerClause(clause: Clause, where: Expression | undefined, standalone: boolean, out: Emitter): void {
  const { span } = clause;
  match(clause)
    .with({ kind: "create" }, ({ patterns }) => lowerPatterns("create", patterns, out))
    .with({ kind: "match", optional: true }, ({ patterns }) => {
      out.emit({ kind: "Optional", body: out.block((inner) => lowerPatterns("match", patterns, inner, where)), span });
    })
    .with({ kind: "match" }, ({ patterns }) => lowerPatterns("match", patterns, out, where))
    .with({ kind: "where" }, ({ condition }) => out.emit({ kind: "Where", condition, span }))
    .with({ kind: "set" }, ({ items }) => lowerSet(items, span, out))
    .with({ kind: "remove" }, ({ items }) => lowerRemove(items, out))
    .with({ kind: "delete" }, (clause) => lowerDelete(clause, out))
    .with({ kind: "merge" }, (clause) => lowerMerge(clause, out))
    .with({ kind: "with" }, { kind: "return" }, (clause) => lowerProjection(clause, where, out))
    .with({ kind: "unwind" }, (clause) => out.emit({ ...clause, kind: "Unwind" }))
    .with({ kind: "loadCsv" }, (clause) => out.emit({ ...clause, kind: "LoadCsv" }))
    .with({ kind: "foreach" }, (clause) => lowerForeach(clause, out))
    .with({ kind: "call" }, (clause) => {
      out.emit({ ...clause, kind: "Call", standalone });
      if (where) out.emit({ kind: "Where", condition: where, span: where.span });
    })
    .with({ kind: "subquery" }, ({ query, optional, imports }) => {
      out.emit({ kind: "Subquery", body: lowerQuery(query, "subquery", out.lowering), optional, imports, span });
    })
    .exhaustive();
}

function lowerProjection(
  clause: Extract<Clause, { kind: "with" | "return" }>,
  where: Expression | undefined,
  out: Emitter,
): void {
  const kept = clause.items.flatMap(({ expression, alias }) =>
    !alias && expression.kind === "variable" && out.boundNodes.has(expression.name) ? [expression.name] : [],
  );
  out.boundNodes = new Set(kept);
  out.emit({ kind: "Return", projection: clause, needsAliases: clause.kind === "with", where, span: clause.span });
}

function lowerForeach({ variable, list, body, span }: Extract<Clause, { kind: "foreach" }>, out: Emitter): void {
  expectOnlyUpdates(body, out.lowering);
  out.emit({ kind: "Foreach", variable, list, body: out.block((inner) => lowerClauses(body, false, inner)), span });
}
