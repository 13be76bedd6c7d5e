import { Fault } from "@minigql/diagnostics";
import {
  checkedInt,
  formatFloat,
  isList,
  negateDuration,
  TemporalValue,
  temporalArithmetic,
  type Value,
} from "@minigql/graph/internal";
import { reserve } from "@minigql/memory";
import { describeValue, wrongKind } from "../batches/vectors.js";
import { isNumber } from "./equality.js";
import { reserveList } from "./lists.js";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "mod" | "^";

export function floatArithmetic(operator: ArithmeticOperator, left: number, right: number): number {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "mod":
      return left % right;
    case "^":
      return left ** right;
  }
}

function intArithmetic(operator: Exclude<ArithmeticOperator, "^">, left: bigint, right: bigint): bigint {
  if (operator === "+") return left + right;
  if (operator === "-") return left - right;
  if (operator === "*") return left * right;
  if (right === 0n) throw new Fault("DivisionByZero", `division by zero: ${left} ${operator} 0`);
  return operator === "/" ? left / right : left % right;
}

function asText(value: string | boolean | bigint | number): string {
  return typeof value === "number" ? formatFloat(value) : String(value);
}

function concatenation(left: Value, right: Value): Value | undefined {
  if (isList(left) || isList(right)) {
    const [first, second] = [left, right].map((part) => (isList(part) ? part : [part]));
    reserveList(first.length + second.length);
    return first.concat(second);
  }
  if ((typeof left !== "string" && typeof right !== "string") || typeof left === "object" || typeof right === "object")
    return undefined;
  // The parts are copied into one string when it is first read.
  const text = asText(left) + asText(right);
  reserve(text.length);
  return text;
}

export function arithmetic(operator: ArithmeticOperator, left: Value, right: Value): Value {
  if (left === null || right === null) return null;
  if (typeof left === "bigint" && typeof right === "bigint" && operator !== "^")
    return checkedInt(intArithmetic(operator, left, right));
  if (isNumber(left) && isNumber(right)) return floatArithmetic(operator, Number(left), Number(right));
  const joined = operator === "+" ? concatenation(left, right) : undefined;
  const result =
    joined ?? (operator === "mod" || operator === "^" ? undefined : temporalArithmetic(operator, left, right));
  if (result !== undefined) return result;
  throw new Fault(
    "InvalidArgumentType",
    `\`${operator}\` cannot take ${describeValue(left)} and ${describeValue(right)}`,
  );
}

export function signed(sign: "+" | "-", value: Value): Value {
  const isDuration = value instanceof TemporalValue && value.kind === "duration";
  if (value !== null && !isNumber(value) && !isDuration)
    throw wrongKind(`\`${sign}\``, "a number or a duration", value);
  if (sign === "+" || value === null) return value;
  if (value instanceof TemporalValue) return negateDuration(value);
  return typeof value === "bigint" ? checkedInt(-value) : -value;
}
