import { isList, isNumberVector, type ListValue, type Value, type Vector } from "@minigql/graph/internal";
import type { TermOf } from "@minigql/typechecker/internal";
import { wrongKind, zipValues } from "../../batches/vectors.js";
import type { Context } from "../../runtime/context.js";
import { arithmetic } from "../../values/arithmetic.js";
import { Membership } from "../../values/membership.js";
import { compileArgs, type Kernel } from "../kernel.js";
import { unboxedArithmetic } from "../vectors/arithmetic.js";
import { compareVectors, isComparison } from "../vectors/comparisons.js";
import { type StringTest, soleString, testStrings } from "../vectors/strings.js";
import { SubstringSearch } from "../vectors/substring-search.js";

type Operator = TermOf<"chain">["operators"][number];
type Binary = (left: Vector, right: Vector) => Vector;

function onStrings(test: StringTest): Binary {
  return (left, right) =>
    left.kind === "string" && right.kind === "string"
      ? testStrings(left, right, test)
      : zipValues(left, right, (text, part) =>
          typeof text === "string" && typeof part === "string" ? test(text, part) : null,
        );
}

function containing(context: Context): Binary {
  const search = new SubstringSearch();
  const eachRow = onStrings((text, part) => text.includes(part));
  context.atEnd.push(() => search.forget());
  return (left, right) => {
    const part = soleString(right);
    return (left.kind === "string" && part !== undefined && search.test(left, part)) || eachRow(left, right);
  };
}

function inList(context: Context): Binary {
  const membership = new Membership();
  context.atEnd.push(() => membership.forget());
  const test = (value: Value, list: Value): Value => {
    if (list !== null && !isList(list)) throw wrongKind("`in`", "a list", list);
    return list && membership.test(list as ListValue, value);
  };
  return (left, right) => {
    const [list] = right.kind === "boxed" ? right.data : [];
    const isUniform =
      list !== undefined && isList(list) && (right.data as readonly Value[]).every((other) => other === list);
    return isUniform && isNumberVector(left) ? membership.testNumbers(list, left.data) : zipValues(left, right, test);
  };
}

function binary(operator: Operator, context: Context): Binary {
  if (isComparison(operator)) return (left, right) => compareVectors(operator, left, right);
  switch (operator) {
    case "in":
      return inList(context);
    case "starts with":
      return onStrings((text, part) => text.startsWith(part));
    case "ends with":
      return onStrings((text, part) => text.endsWith(part));
    case "contains":
      return containing(context);
    case "=~":
      return onStrings((text, pattern) => context.matches?.(text, pattern) ?? false);
    default:
      return (left, right) =>
        (isNumberVector(left) && isNumberVector(right) && unboxedArithmetic(operator, left, right)) ||
        zipValues(left, right, (first, second) => arithmetic(operator, first, second));
  }
}

export function chainKernel(term: TermOf<"chain">, context: Context): Kernel {
  const [first, ...rest] = compileArgs(term, context);
  const operators = term.operators.map((operator) => binary(operator, context));
  return (batch) => operators.reduce((left, operator, at) => operator(left, rest[at](batch)), first(batch));
}

export function comparisonsKernel(term: TermOf<"comparisons">, context: Context): Kernel {
  const args = compileArgs(term, context);
  const operators = term.operators.map((operator) => binary(operator, context));
  return (batch) => {
    const values = args.map((arg) => arg(batch));
    return operators
      .map((operator, at) => operator(values[at], values[at + 1]))
      .reduce((all, next) => zipValues(all, next, (first, second) => (second === false ? false : first && second)));
  };
}
