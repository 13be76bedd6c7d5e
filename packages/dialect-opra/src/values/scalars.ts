// The operations on single values. Unlike the engine's, they never overflow, and a mismatch is an error and not null.

import { Fault } from "@minigql/diagnostics";
import { compareCodePoints } from "@minigql/dialect/internal";
import { formatValue } from "@minigql/graph";
import type { ArithmeticOperator, ComparisonOperator } from "../syntax/tree.js";
import { Ratio } from "./ratio.js";

/** A Float is a `Ratio` in HAVING and in an objective, and a `number` elsewhere. */
export type Scalar = null | boolean | string | Numeric;
export type Numeric = bigint | number | Ratio;

/** `Any` is checked when the query runs. */
export type Type = "Int" | "Float" | "String" | "Bool" | "NULL" | "Any";

function isNumeric(value: unknown): value is Numeric {
  return typeof value === "bigint" || typeof value === "number" || value instanceof Ratio;
}

export function typeOf(value: Scalar): Type {
  if (isNumeric(value)) return typeof value === "bigint" ? "Int" : "Float";
  return value === null ? "NULL" : typeof value === "string" ? "String" : "Bool";
}

export function asFloat(value: Numeric): number {
  return value instanceof Ratio ? value.toFloat() : Number(value);
}

function describe(value: Scalar): string {
  return `the ${typeOf(value)} ${formatValue(value instanceof Ratio ? value.toFloat() : value)}`;
}

function mismatch(operator: string, ...values: Scalar[]): Fault {
  return new Fault(
    "InvalidArgumentType",
    `type mismatch: ${operator} cannot take ${values.map(describe).join(" and ")}`,
  );
}

function divisionByZero(): Fault {
  return new Fault("DivisionByZero", "division by zero");
}

export function asTruth(value: Scalar): boolean | null {
  if (value === null || typeof value === "boolean") return value;
  throw mismatch("a test", value);
}

export function asNumeric(value: Scalar, operator: string): Numeric | null {
  if (value === null || isNumeric(value)) return value;
  throw mismatch(`\`${operator}\``, value);
}

function plainArithmetic<Plain extends number | bigint>(
  operator: ArithmeticOperator,
  left: Plain,
  right: Plain,
): Plain {
  // JavaScript's operators serve both kinds, which TypeScript has no way to say.
  const [first, second] = [left as number, right as number];
  if (operator === "+" || operator === "-") return (operator === "+" ? first + second : first - second) as Plain;
  return (operator === "*" ? first * second : first / second) as Plain;
}

function exactArithmetic(operator: ArithmeticOperator, left: Ratio, right: Ratio): Ratio {
  if (operator === "+" || operator === "-") return left.plus(operator === "+" ? right : right.negated());
  return left.times(operator === "*" ? right : right.inverted());
}

export function arithmetic(operator: ArithmeticOperator, left: Scalar, right: Scalar): Scalar {
  if (left === null || right === null) return null;
  if (operator === "+" && typeof left === "string" && typeof right === "string") return left + right;
  if (!isNumeric(left) || !isNumeric(right)) throw mismatch(`\`${operator}\``, left, right);
  if (operator === "/" && orderOfNumbers(right, 0n) === 0) throw divisionByZero();
  if (typeof left === "bigint" && typeof right === "bigint") return plainArithmetic(operator, left, right);
  if (left instanceof Ratio || right instanceof Ratio)
    return exactArithmetic(operator, Ratio.of(left), Ratio.of(right));
  return plainArithmetic(operator, Number(left), Number(right));
}

/** NaN if either is NaN. */
export function orderOfNumbers(left: Numeric, right: Numeric): number {
  if (left instanceof Ratio || right instanceof Ratio) return Ratio.of(left).compareTo(Ratio.of(right));
  return left < right ? -1 : left > right ? 1 : left >= right ? 0 : Number.NaN;
}

export function isEquality(operator: ComparisonOperator): boolean {
  return operator === "=" || operator === "<>" || operator === "IS" || operator === "IS NOT";
}

/** Whether a comparison holds of two values, given the sign of their difference. */
export function holdsFor(operator: ComparisonOperator, order: number): boolean {
  if (operator === "<>" || operator === "IS NOT") return order !== 0;
  if (order === 0) return operator !== "<" && operator !== ">";
  return order < 0 ? operator === "<" || operator === "<=" : order > 0 && (operator === ">" || operator === ">=");
}

export function compare(operator: ComparisonOperator, left: Scalar, right: Scalar): boolean | null {
  if (left === null || right === null)
    return operator === "IS" ? left === right : operator === "IS NOT" ? left !== right : null;
  if (isNumeric(left) && isNumeric(right)) return holdsFor(operator, orderOfNumbers(left, right));
  if (typeof left === typeof right && isEquality(operator)) return holdsFor(operator, left === right ? 0 : 1);
  if (typeof left === "string" && typeof right === "string") return holdsFor(operator, compareCodePoints(left, right));
  throw mismatch(`\`${operator}\``, left, right);
}
