import type { Span } from "@minigql/diagnostics";
import { type CaseBranch, type Expression, printExpression } from "@minigql/parser/internal";
import { match } from "ts-pattern";
import type { Checker } from "../checker.js";
import { expectComparableCase } from "../rules/expressions/case-compares-alike.js";
import { patternAsValue } from "../rules/expressions/pattern-is-condition.js";
import { expectKind } from "../rules/expressions/value-has-kind.js";
import { expectParameterValue } from "../rules/variables/parameter-has-value.js";
import { reportUnbound } from "../rules/variables/variable-is-bound.js";
import { constant, invalid, readVariable, type Term } from "../typed/terms.js";
import { joinAll } from "../types/join.js";
import { ANY, listOf, NULL } from "../types/type.js";
import { typeOfValue } from "../types/type-of-value.js";
import { attributeOf, checkIndex, checkMapProjection, checkSlice, labelTest } from "./access.js";
import { checkAggregate, checkCall } from "./calls.js";
import { checkComprehension, checkQuantifier, checkReduce } from "./iteration.js";
import { checkNestedQuery } from "./nested-queries.js";
import { checkChain, checkLogical, checkUnary } from "./operators.js";
import type { Site } from "./site.js";

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export function checkExpression(expression: Expression, site: Site): Term {
  const term = site.checker.facts.narrowed(findProjected(expression, site) ?? checkForm(expression, site));
  site.checker.program.observer?.expression(expression.span, term.type);
  return term;
}

function checkForm(expression: Expression, site: Site): Term {
  const { checker } = site;
  const { span } = expression;
  return match<Expression, Term>(expression)
    .with({ kind: "literal" }, ({ value }) => constant(value, typeOfValue(value), span))
    .with({ kind: "variable" }, ({ name }) => checkVariable(name, span, site))
    .with({ kind: "attribute" }, ({ subject, name }) =>
      attributeOf(checkExpression(subject, site), name, span, checker),
    )
    .with({ kind: "chain" }, (chain) => checkChain(chain, site))
    .with({ kind: "map" }, ({ entries }) => {
      const args = entries.map(({ value }) => checkExpression(value, site));
      const keys = entries.map(({ key }) => key.text);
      return {
        kind: "map",
        keys,
        args,
        type: { kind: "map", fields: new Map(keys.map((key, at) => [key, args[at].type])) },
        span,
      };
    })
    .with({ kind: "list" }, ({ items }) => {
      const args = items.map((item) => checkExpression(item, site));
      return { kind: "list", args, type: listOf(joinAll(args.map((arg) => arg.type))), span };
    })
    .with({ kind: "parameter" }, ({ name }) => checkParameter(name, span, checker))
    .with({ kind: "logical" }, (logical) => checkLogical(logical, site))
    .with({ kind: "unary" }, (unary) => checkUnary(unary, site))
    .with({ kind: "call" }, (call) => checkCall(call, site))
    .with({ kind: "countRows" }, (call) => checkAggregate(call, site))
    .with({ kind: "index" }, (index) => checkIndex(index, site))
    .with({ kind: "slice" }, (slice) => checkSlice(slice, site))
    .with({ kind: "hasLabels" }, ({ subject, labels }) =>
      labelTest(checkExpression(subject, site), labels, span, checker),
    )
    .with({ kind: "mapProjection" }, (projection) => checkMapProjection(projection, site))
    .with({ kind: "case" }, (choice) => checkCase(choice, site))
    .with({ kind: "comprehension" }, (comprehension) => checkComprehension(comprehension, site))
    .with({ kind: "quantifier" }, (quantifier) => checkQuantifier(quantifier, site))
    .with({ kind: "reduce" }, (reduce) => checkReduce(reduce, site))
    .with({ kind: "patternComprehension" }, { kind: "subquery" }, (query) => checkNestedQuery(query, site))
    .with({ kind: "pattern" }, (query) =>
      query.pattern.shortest ? checkNestedQuery(query, site) : checker.error(span, patternAsValue()),
    )
    .exhaustive();
}

/** An expression at a place where a pattern may stand too. */
export function checkPredicate(expression: Expression, site: Site): Term {
  return expression.kind === "pattern" ? checkNestedQuery(expression, site) : checkExpression(expression, site);
}

/** An expression that must be true, false or null. `role` names what it belongs to. */
export function checkCondition(expression: Expression, role: string, site: Site): Term {
  return expectKind(checkPredicate(expression, site), ["bool"], role, site.checker);
}

export function checkParameter(name: string, span: Span, checker: Checker): Term {
  if (!expectParameterValue(name, span, checker)) return invalid(span);
  const value = checker.program.environment.parameters?.get(name);
  const type =
    checker.program.parameterTypes?.get(name) ?? (value !== undefined && checker.isStrict ? typeOfValue(value) : ANY);
  checker.program.parameters.noteUse(name, type);
  return { kind: "parameter", name, args: [], type, span };
}

function findProjected(expression: Expression, { projected, scope }: Site): Term | undefined {
  if (!projected?.size || (expression.kind === "variable" && scope.find(expression.name))) return undefined;
  const found = projected.get(printExpression(expression));
  return found && readVariable(found.variable, expression.span);
}

function checkVariable(name: string, span: Span, site: Site): Term {
  const variable = site.scope.find(name);
  site.checker.program.observer?.mention({ text: name, span }, variable, site.scope);
  if (variable) return readVariable(variable, span);
  const problem = site.whyDropped?.(name);
  return problem ? site.checker.error(span, problem) : reportUnbound({ text: name, span }, site);
}

function checkCase({ subject, branches, otherwise, span }: ExpressionOf<"case">, site: Site): Term {
  const { checker } = site;
  const compared = subject && checkExpression(subject, site);
  const { facts } = checker;
  const checkBranch = ({ condition, result }: CaseBranch): Term[] => {
    const test = compared ? checkExpression(condition, site) : checkCondition(condition, "`when`", site);
    if (compared) expectComparableCase(compared, test, checker);
    const value = facts.scoped(() => {
      if (!compared) facts.assume(test, true);
      return checkExpression(result, site);
    });
    if (!compared) facts.assume(test, false, true);
    return [test, value];
  };
  const [pairs, fallback] = facts.scoped(
    () =>
      [branches.map(checkBranch), otherwise ? checkExpression(otherwise, site) : constant(null, NULL, span)] as const,
  );
  const type = joinAll([...pairs.map(([, result]) => result.type), fallback.type]);
  const args = [...(compared ? [compared] : []), ...pairs.flat(), fallback];
  return { kind: "case", hasSubject: compared !== undefined, args, type, span };
}
