import type { Expression, Pattern, Query } from "@minigql/parser";
import { match } from "ts-pattern";
import type { Body, NestedQuery } from "../instructions.js";
import { holdsQuery, type QueryExpression, walk } from "../syntax-walk.js";
import { Emitter, type Lowering, reference } from "./lowering.js";
import { lowerPatterns } from "./patterns.js";
import { lowerQuery } from "./queries.js";

function matching(pattern: Pattern, where: Expression | undefined, lowering: Lowering): Body {
  const out = new Emitter(lowering);
  lowerPatterns("match", [pattern], out, where);
  return { instructions: out.instructions, returns: false };
}

function lowerNested(expression: QueryExpression, lowering: Lowering): NestedQuery {
  return match<QueryExpression, NestedQuery>(expression)
    .with({ kind: "subquery" }, ({ mode, query }) => ({ mode, body: lowerQuery(query, "expression", lowering) }))
    .with({ kind: "patternComprehension" }, ({ pattern, where, result }) => ({
      mode: "collect",
      body: matching(pattern, where, lowering),
      result,
    }))
    .with({ kind: "pattern" }, ({ pattern, span }) => {
      if (!pattern.shortest) return { mode: "exists", body: matching(pattern, undefined, lowering) };
      const variable = lowering.hiddenVariable(span);
      const body = matching({ ...pattern, variable }, undefined, lowering);
      return { mode: pattern.shortest === "all" ? "collect" : "first", body, result: reference(variable) };
    })
    .exhaustive();
}

/** The instructions of every query that stands inside an expression, at any depth. */
export function lowerNestedQueries(query: Query, lowering: Lowering): Map<Expression, NestedQuery> {
  const nested = new Map<Expression, NestedQuery>();
  walk(query, (part) => {
    if (holdsQuery(part)) nested.set(part, lowerNested(part, lowering));
    return true;
  });
  return nested;
}
