import type { Expression } from "@minigql/parser";
import { constant, readVariable, type Term } from "../typed/terms.js";
import { ANY, BOOL, elementOf, join, listOf, printType, type Type } from "../types/type.js";
import { checkCondition, checkExpression, type ExpressionOf } from "./expression.js";
import { expectKind, type Site, withLocals } from "./site.js";

function checkList(list: Expression, site: Site): Term {
  return expectKind(checkExpression(list, site), ["list"], "`in`", site.checker);
}

export function checkComprehension(expression: ExpressionOf<"comprehension">, outer: Site): Term {
  const { span } = expression;
  const list = checkList(expression.list, outer);
  const { site, variables } = withLocals(outer, [[expression.variable, elementOf(list.type)]]);
  const [item] = variables;
  const condition = expression.where ? checkCondition(expression.where, "`where`", site) : constant(true, BOOL, span);
  const result = expression.result ? checkExpression(expression.result, site) : readVariable(item, span);
  return { kind: "comprehension", item, args: [list, condition, result], type: listOf(result.type), span };
}

export function checkQuantifier(expression: ExpressionOf<"quantifier">, outer: Site): Term {
  const { quantifier, span } = expression;
  const list = checkList(expression.list, outer);
  const { site, variables } = withLocals(outer, [[expression.variable, elementOf(list.type)]]);
  const args = [list, checkCondition(expression.where, "`where`", site)];
  return { kind: "quantifier", quantifier, item: variables[0], args, type: BOOL, span };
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
  if (!outer.checker.isStrict) return attempt(ANY);
  // The accumulator keeps the type of its first value only if the step does.
  const typed = attempt(initial.type);
  return printType(typed.type) === printType(initial.type) ? typed : attempt(ANY);
}
