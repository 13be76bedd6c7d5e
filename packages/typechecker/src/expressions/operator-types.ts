import { TEMPORAL_KINDS } from "@minigql/graph/internal";
import type { ArithmeticOperator, BinaryOperator } from "@minigql/parser/internal";
import { join } from "../types/join.js";
import {
  ANY,
  BOOL,
  elementOf,
  FLOAT,
  INVALID,
  isNullable,
  isNumeric,
  isUnknown,
  listOf,
  mayBe,
  NEVER,
  NUMBER,
  nullableWith,
  orNull,
  STRING,
  type Type,
  withoutNull,
} from "../types/type.js";

/** What an operand of unknown type might be, for the operator to work. */
const GUESSES: readonly Type[] = [NUMBER, STRING, { kind: "duration" }, { kind: "date" }, listOf(ANY)];

const UNORDERED: readonly Type["kind"][] = ["node", "edge", "path", "map", "duration"];

function isTemporal(type: Type): boolean {
  return TEMPORAL_KINDS.some((kind) => kind === type.kind);
}

/** Whether values of the two types can be equal. */
export function areAlike(left: Type, right: Type): boolean {
  if (left.kind === "list" && right.kind === "list") return areAlike(left.element, right.element);
  return isUnknown(left) || isUnknown(right) || left.kind === right.kind || (isNumeric(left) && isNumeric(right));
}

function temporalResult(operator: ArithmeticOperator, left: Type, right: Type): Type | undefined {
  const [isLeftSpan, isRightSpan] = [left.kind === "duration", right.kind === "duration"];
  if ((operator === "+" || operator === "-") && isTemporal(left) && isRightSpan) return left;
  if (operator === "+" && isLeftSpan && isTemporal(right)) return right;
  if ((operator === "*" || operator === "/") && isLeftSpan && isNumeric(right)) return left;
  return operator === "*" && isNumeric(left) && isRightSpan ? right : undefined;
}

function concatenation(left: Type, right: Type, isStrict: boolean): Type | undefined {
  if (left.kind === "list" || right.kind === "list") {
    const [first, second] = [left, right].map((type) => (type.kind === "list" ? type.element : type));
    return isStrict && !areAlike(first, second) ? undefined : listOf(join(first, second));
  }
  const joinsText = (type: Type): boolean =>
    type.kind === "string" || (!isStrict && (isNumeric(type) || type.kind === "bool"));
  return (left.kind === "string" || right.kind === "string") && joinsText(left) && joinsText(right)
    ? STRING
    : undefined;
}

function arithmeticResult(operator: ArithmeticOperator, left: Type, right: Type, isStrict: boolean): Type | undefined {
  if (isUnknown(left) || isUnknown(right)) {
    const guesses = (type: Type): readonly Type[] => (isUnknown(type) ? GUESSES : [type]);
    const works = guesses(left).some((first) =>
      guesses(right).some((second) => arithmeticResult(operator, first, second, false)),
    );
    if (!works) return undefined;
    return left.kind === "never" || right.kind === "never" ? NEVER : ANY;
  }
  if (isNumeric(left) && isNumeric(right)) {
    return operator === "^" || left.kind === "float" || right.kind === "float" ? FLOAT : join(left, right);
  }
  return temporalResult(operator, left, right) ?? (operator === "+" ? concatenation(left, right, isStrict) : undefined);
}

/** Whether comparing values of the type can give null, as comparing `[null]` does. */
function mayHoldNull(type: Type): boolean {
  if (type.kind === "map") return type.nullable || !type.fields || [...type.fields.values()].some(mayHoldNull);
  return isNullable(type) || (type.kind === "list" && mayHoldNull(type.element));
}

function isOrdered(type: Type): boolean {
  return type.kind === "list" ? isOrdered(type.element) : !UNORDERED.includes(type.kind);
}

/** The type of `left operator right`, or nothing if the operator cannot take such operands. */
export function binaryResult(operator: BinaryOperator, left: Type, right: Type, isStrict: boolean): Type | undefined {
  const operands = [withoutNull(left), withoutNull(right)] as const;
  const result = resultWithoutNull(operator, ...operands, isStrict);
  if (result?.kind !== "bool") return result && nullableWith(result, [left, right]);
  // What only a gradual dialect allows gives null.
  return [left, right].some(mayHoldNull) || !resultWithoutNull(operator, ...operands, true) ? orNull(result) : result;
}

function resultWithoutNull(operator: BinaryOperator, left: Type, right: Type, isStrict: boolean): Type | undefined {
  if (left.kind === "invalid" || right.kind === "invalid") return INVALID;
  switch (operator) {
    case "=":
    case "<>":
      return !isStrict || areAlike(left, right) ? BOOL : undefined;
    case "<":
    case "<=":
    case ">":
    case ">=":
      return !isStrict || (areAlike(left, right) && isOrdered(left) && isOrdered(right)) ? BOOL : undefined;
    case "in":
      return mayBe(right, "list") && (!isStrict || areAlike(left, elementOf(right))) ? BOOL : undefined;
    case "starts with":
    case "ends with":
    case "contains":
    case "=~":
      return !isStrict || (mayBe(left, "string") && mayBe(right, "string")) ? BOOL : undefined;
    default:
      return arithmeticResult(operator, left, right, isStrict);
  }
}
