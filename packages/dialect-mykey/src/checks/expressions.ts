import type { Span } from "@minigql/diagnostics";
import { reject } from "@minigql/dialect/internal";
import { match, P } from "ts-pattern";
import { asAction, nullTestedBy } from "../syntax/parts.js";
import { readRegex } from "../syntax/regex.js";
import type { Comparator, Each, Expression, Literal, Name } from "../syntax/tree.js";
import { type Environment, isPropertyType, type Type } from "./environment.js";

const WRONG_TYPE = "InvalidArgumentType";

export function fits(type: Type, wanted: Type): boolean {
  return type === wanted || type === "null";
}

export function misplaced({ kind, span }: Expression, hint: string): never {
  const name = kind === "fill" || kind === "each" ? kind.toUpperCase() : kind;
  reject("InvalidClauseComposition", `${name} is not allowed here`, span, hint);
}

export function requireNode(functionName: string, variable: Name, environment: Environment): void {
  if (environment.variable(variable) === "node") return;
  reject(WRONG_TYPE, `The ${functionName} function requires a node identifier.`, variable.span);
}

export function requireInteger(operand: Expression, environment: Environment): void {
  if (!fits(typeOf(operand, environment), "integer"))
    reject(WRONG_TYPE, "Arithmetic operations require integer operands", operand.span);
}

export function requireOperandOfLogic(operand: Expression, environment: Environment): void {
  if (!fits(typeOf(operand, environment), "boolean"))
    reject(WRONG_TYPE, "Logical operations require boolean operands", operand.span);
}

function requireComparable(left: Type, operator: Comparator, right: Type, span: Span): void {
  const orders = operator !== "==" && operator !== "!=";
  const hint = `\`${operator}\` is given ${[left, right].map((type) => (type === "edge" ? "relationship" : type)).join(" and ")}`;
  const isInvalid = (type: Type): boolean =>
    !isPropertyType(type) || (type === "boolean" && (orders || left !== right));
  if (isInvalid(left) || isInvalid(right)) reject(WRONG_TYPE, "Invalid comparison types", span, hint);
  if (left !== right) reject(WRONG_TYPE, "Type mismatch in comparison operation", span, hint);
}

function requireNullable(operand: Expression, environment: Environment): void {
  const type = typeOf(operand, environment);
  if (type !== "null" && !isPropertyType(type))
    reject(WRONG_TYPE, "Invalid comparison types", operand.span, "`exists(v)` tells whether a variable is bound");
}

function checkMatches(operand: Expression, pattern: Literal, environment: Environment): void {
  if (!fits(typeOf(operand, environment), "string"))
    reject(WRONG_TYPE, "Type mismatch in comparison operation", operand.span, "`=~` takes a string");
  if (readRegex(String(pattern.value))) return;
  const hint =
    "write `^`, then letters, digits, `_`, spaces, `.` or `[…]`, each with at most one of `*+?`, then maybe `$`";
  reject("InvalidArgumentValue", "MissMatch Regex", pattern.span, hint);
}

function checkComparingEach({ left, operator, right, by, span }: Each, environment: Environment): void {
  const types = [typeOf(left, environment), typeOf(right, environment)];
  environment.require("type", by);
  requireComparable(types[0], operator as Comparator, types[1], span);
}

export function typeOfLiteral({ value }: Literal): Type {
  if (value === null) return "null";
  return typeof value === "bigint" ? "integer" : typeof value === "string" ? "string" : "boolean";
}

/** Checks an expression at a place where no action may stand. */
export function typeOf(expression: Expression, environment: Environment): Type {
  const refuse = (): never =>
    misplaced(expression, "an action stands alone in `WHERE`, or between its outermost `AND`s");
  const test = (_checked: unknown): Type => "boolean";
  return match<Expression, Type>(expression)
    .with({ kind: "literal" }, typeOfLiteral)
    .with({ kind: "name" }, ({ name }) => environment.value(name))
    .with({ kind: "property" }, ({ variable, name }) => {
      environment.variable(variable);
      return environment.read(name);
    })
    .with({ kind: "is" }, ({ variable, label }) =>
      test(environment.require(environment.variable(variable) === "node" ? "label" : "type", label)),
    )
    .with({ kind: P.union("id", "labels") }, ({ kind, variable }) => {
      requireNode(kind, variable, environment);
      return kind === "id" ? "string" : "labels";
    })
    .with({ kind: "exists" }, ({ variable }) => test(environment.variable(variable)))
    .with({ kind: "inId" }, ({ variable }) => test(requireNode("id", variable, environment)))
    .with({ kind: "inLabels" }, ({ name, variable }) => {
      requireNode("labels", variable, environment);
      return test(environment.require("label", name));
    })
    .with({ kind: "negation" }, ({ operand }) => {
      requireInteger(operand, environment);
      return "integer";
    })
    .with({ kind: "arithmetic" }, ({ first, links }) => {
      requireInteger(first, environment);
      for (const { operand } of links) requireInteger(operand, environment);
      return "integer";
    })
    .with({ kind: "comparison" }, (comparison) => {
      const { left, operator, right, span } = comparison;
      const tested = nullTestedBy(comparison);
      if (tested) return test(requireNullable(tested, environment));
      return test(requireComparable(typeOf(left, environment), operator, typeOf(right, environment), span));
    })
    .with({ kind: "isNull" }, ({ operand }) => test(requireNullable(operand, environment)))
    .with({ kind: "matches" }, ({ operand, pattern }) => test(checkMatches(operand, pattern, environment)))
    .with({ kind: P.union("and", "or") }, ({ operands }) => {
      for (const operand of operands) requireOperandOfLogic(operand, environment);
      return "boolean";
    })
    .with({ kind: "each" }, (each) => (asAction(each) ? refuse() : test(checkComparingEach(each, environment))))
    .with({ kind: P.union("fill", "collect", "intersect") }, refuse)
    .exhaustive();
}
