import { isList, isNumberVector, type ListValue, type NumberVector, type Value, type Vector } from "@minigql/graph";
import type { TermOf } from "@minigql/typechecker";
import { wrongKind, zipValues } from "../batches/vectors.js";
import type { Context } from "../runtime/context.js";
import { type ArithmeticOperator, arithmetic, floatArithmetic } from "../values/arithmetic.js";
import { Membership } from "../values/membership.js";
import { compareVectors, isComparison } from "./comparisons.js";
import { compileArgs, type Kernel } from "./kernel.js";

type Operator = TermOf<"chain">["operators"][number];
type Binary = (left: Vector, right: Vector) => Vector;

/** Nothing where a result has no place in an unboxed vector: an int past 2^53, NaN, or an error. */
function unboxedArithmetic(operator: ArithmeticOperator, left: NumberVector, right: NumberVector): Vector | undefined {
  const isInt = left.kind === "int" && right.kind === "int" && operator !== "^";
  const data = new Float64Array(left.data.length);
  for (let row = 0; row < data.length; row++) {
    const first = left.data[row];
    const second = right.data[row];
    if (Number.isNaN(first) || Number.isNaN(second)) {
      data[row] = Number.NaN;
      continue;
    }
    const result = floatArithmetic(operator, isInt && operator === "/" ? first - (first % second) : first, second);
    if (isInt ? !(Math.abs(result) <= Number.MAX_SAFE_INTEGER) : Number.isNaN(result)) return undefined;
    // Adding 0 turns -0, which no int is, into 0.
    data[row] = isInt ? result + 0 : result;
  }
  return { kind: isInt ? "int" : "float", data };
}

function onStrings(test: (text: string, part: string) => boolean): Binary {
  return (left, right) =>
    zipValues(left, right, (text, part) =>
      typeof text === "string" && typeof part === "string" ? test(text, part) : null,
    );
}

function inList(): Binary {
  const membership = new Membership();
  const test = (value: Value, list: Value): Value => {
    if (list !== null && !isList(list)) throw wrongKind("`in`", "a list", list);
    return list && membership.test(list as ListValue, value);
  };
  return (left, right) => zipValues(left, right, test);
}

function binary(operator: Operator, context: Context): Binary {
  if (isComparison(operator)) return (left, right) => compareVectors(operator, left, right);
  switch (operator) {
    case "in":
      return inList();
    case "starts with":
      return onStrings((text, part) => text.startsWith(part));
    case "ends with":
      return onStrings((text, part) => text.endsWith(part));
    case "contains":
      return onStrings((text, part) => text.includes(part));
    case "=~":
      return onStrings(context.matches);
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
