import { type NestedQuery, variablesIn } from "@minigql/normalizer/internal";
import { BlockBuilder } from "../checker.js";
import { conditionally } from "../flow/blocks.js";
import { checkBlock } from "../instructions/block.js";
import { notOneColumn } from "../rules/subqueries/collect-returns-one-column.js";
import { expectNoWrites } from "../rules/subqueries/expression-only-reads.js";
import { expectBoundPattern } from "../rules/variables/predicate-binds-nothing.js";
import { Scope } from "../scope.js";
import { invalid, readVariable, type Term, type TermOf, type Variable } from "../typed/terms.js";
import { ANY, BOOL, INT, listOf, orNull } from "../types/type.js";
import { checkExpression, type ExpressionOf } from "./expression.js";
import type { Site } from "./site.js";

type QueryExpression = ExpressionOf<"pattern" | "patternComprehension" | "subquery">;

/** Whether the expression names a variable that is out of its reach. Each such is reported. */
function reachesTooFar(expression: QueryExpression, site: Site): boolean {
  const { checker, scope, whyDropped } = site;
  const before = checker.program.reporter.count;
  for (const name of whyDropped ? variablesIn(expression) : []) {
    const problem = scope.find(name) ? undefined : whyDropped?.(name);
    if (problem) checker.error(expression.span, problem);
  }
  if (expression.kind === "pattern") expectBoundPattern(expression.pattern, site);
  return checker.program.reporter.count > before;
}

function resultOf(query: NestedQuery, expression: QueryExpression, inner: BlockBuilder): Variable | undefined {
  if (query.result) return inner.hold(checkExpression(query.result, inner));
  if (query.mode !== "collect") return undefined;
  const columns = inner.columns();
  if (query.body.returns && columns.length === 1) return columns[0].variable;
  inner.checker.error(expression.span, notOneColumn());
  return undefined;
}

export function checkNestedQuery(expression: QueryExpression, site: Site): Term {
  const { checker } = site;
  const { span } = expression;
  const query = checker.nested.get(expression);
  if (!query || reachesTooFar(expression, site)) return invalid(span);
  const inner = new BlockBuilder(checker, new Scope(site.scope));
  const volatileCalls = checker.volatileCalls;
  const result = conditionally(checker, () => {
    checkBlock(query.body.instructions, inner);
    return resultOf(query, expression, inner);
  });
  expectNoWrites(inner.instructions, span, checker);
  const item = result?.type ?? ANY;
  const term: TermOf<"subquery"> = {
    kind: "subquery",
    mode: query.mode,
    body: inner.instructions,
    result,
    volatile: checker.volatileCalls > volatileCalls,
    args: Array.from(inner.scope.captures, (variable) => readVariable(variable, span)),
    type: { exists: BOOL, count: INT, collect: listOf(item), first: orNull(item) }[query.mode],
    span,
  };
  checker.subqueries.push(term);
  return term;
}
