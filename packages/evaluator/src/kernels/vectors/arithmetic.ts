import { type NumberVector, shortLivedFloats, type Vector } from "@minigql/graph/internal";
import { type ArithmeticOperator, floatArithmetic } from "../../values/arithmetic.js";

/** The common operators have loops of their own, which spares each row the choice. */
function compute(
  operator: ArithmeticOperator,
  isInt: boolean,
  left: Float64Array,
  right: Float64Array,
  into: Float64Array,
): void {
  const size = into.length;
  if (operator === "+") for (let row = 0; row < size; row++) into[row] = left[row] + right[row];
  else if (operator === "-") for (let row = 0; row < size; row++) into[row] = left[row] - right[row];
  else if (operator === "*") for (let row = 0; row < size; row++) into[row] = left[row] * right[row];
  else if (operator === "/" && isInt)
    for (let row = 0; row < size; row++) into[row] = (left[row] - (left[row] % right[row])) / right[row];
  else for (let row = 0; row < size; row++) into[row] = floatArithmetic(operator, left[row], right[row]);
}

/** Nothing where a result has no place in an unboxed vector: an int past 2^53, NaN, or an error. */
export function unboxedArithmetic(
  operator: ArithmeticOperator,
  left: NumberVector,
  right: NumberVector,
): Vector | undefined {
  const isInt = left.kind === "int" && right.kind === "int" && operator !== "^";
  const data = shortLivedFloats(left.data.length);
  compute(operator, isInt, left.data, right.data, data);
  const largest = isInt ? Number.MAX_SAFE_INTEGER : Number.POSITIVE_INFINITY;
  for (let row = 0; row < data.length; row++) {
    if (Math.abs(data[row]) <= largest && operator !== "^") continue;
    if (Number.isNaN(left.data[row]) || Number.isNaN(right.data[row])) data[row] = Number.NaN;
    else if (!(Math.abs(data[row]) <= largest)) return undefined;
  }
  // Adding 0 turns -0, which no int is, into 0.
  if (isInt && operator !== "+" && operator !== "-") for (let row = 0; row < data.length; row++) data[row] += 0;
  return { kind: isInt ? "int" : "float", data };
}
