import type { Expression } from "@minigql/parser";
import { expectKind } from "../rules/expressions/value-has-kind.js";
import { constant, readVariable, type Term } from "../typed/terms.js";
import { join } from "../types/join.js";
import { ANY, BOOL, elementOf, listOf, nullableWith, printType, type Type } from "../types/type.js";
import { checkCondition, checkExpression, type ExpressionOf } from "./expression.js";
import { type Site, withLocals } from "./site.js";

const WIDENING_ROUNDS = 3;

function checkList(list: Expression, site: Site): Term {
  return expectKind(checkExpression(list, site), ["list"], "`in`", site.checker);
}

export function checkComprehension(expression: ExpressionOf<"comprehension">, outer: Site): Term {
  const { span } = expression;
  const list = checkList(expression.list, outer);
  const { site, variables } = withLocals(outer, [[expression.variable, elementOf(list.type)]]);
  const [item] = variables;
  const { facts } = outer.checker;
  const [condition, result] = facts.scoped(() => {
    const test = expression.where ? checkCondition(expression.where, "`where`", site) : constant(true, BOOL, span);
    facts.assume(test, true);
    return [
      test,
      expression.result ? checkExpression(expression.result, site) : facts.narrowed(readVariable(item, span)),
    ];
  });
  return {
    kind: "comprehension",
    item,
    args: [list, condition, result],
    type: nullableWith(listOf(result.type), [list.type]),
    span,
  };
}

export function checkQuantifier(expression: ExpressionOf<"quantifier">, outer: Site): Term {
  const { quantifier, span } = expression;
  const list = checkList(expression.list, outer);
  const { site, variables } = withLocals(outer, [[expression.variable, elementOf(list.type)]]);
  const args = [list, checkCondition(expression.where, "`where`", site)];
  return {
    kind: "quantifier",
    quantifier,
    item: variables[0],
    args,
    type: nullableWith(
      BOOL,
      args.map((arg) => arg.type),
    ),
    span,
  };
}

export function checkReduce(expression: ExpressionOf<"reduce">, outer: Site): Term {
  const list = checkList(expression.list, outer);
  const initial = checkExpression(expression.initial, outer);
  const attempt = (held: Type): Term => {
    const { site, variables } = withLocals(outer, [
      [expression.accumulator, held],
      [expression.variable, elementOf(list.type)],
    ]);
    const [accumulator, item] = variables;
    const step = checkExpression(expression.step, site);
    const type = join(held, step.type);
    return { kind: "reduce", accumulator, item, args: [list, initial, step], type, span: expression.span };
  };
  // The accumulator holds the first value and each result of the step, which in turn depends on it.
  let held = outer.checker.program.typesAttributes ? initial.type : ANY;
  let term = attempt(held);
  for (let round = 1; printType(term.type) !== printType(held) && term.type.kind !== "invalid"; round++) {
    held = round < WIDENING_ROUNDS ? term.type : ANY;
    term = attempt(held);
  }
  return { ...term, type: nullableWith(term.type, [list.type]) };
}
