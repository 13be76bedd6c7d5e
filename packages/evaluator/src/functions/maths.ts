import { checkedInt } from "@minigql/graph/internal";
import { choose } from "./choice.js";
import { parseDecimal, ROUNDING_MODES, roundDecimal } from "./decimal.js";
import type { Implementations } from "./implementation.js";

type Numeric = bigint | number;

function onFloat(operation: (x: number) => number): (args: readonly [Numeric]) => number {
  return ([x]) => operation(Number(x));
}

function round(x: Numeric, places: bigint, written: string | undefined): number {
  // Adding zero turns -0 into 0.
  if (places === 0n && written === undefined) return Math.round(Number(x)) + 0;
  const mode = choose("a rounding mode", written ?? "HALF_UP", ROUNDING_MODES);
  const decimal = parseDecimal(String(x));
  if (!decimal) return Number(x);
  const { digits, exponent } = roundDecimal(decimal, Number(places), mode);
  return Number(`${digits}e${exponent}`);
}

export const MATHS: Implementations<"maths"> = {
  abs: ([x]) => (typeof x === "number" ? Math.abs(x) : checkedInt(x < 0n ? -x : x)),
  sign: ([x]) => BigInt(x > 0) - BigInt(x < 0),
  ceil: onFloat(Math.ceil),
  ceiling: onFloat(Math.ceil),
  floor: onFloat(Math.floor),
  round: ([x, places = 0n, mode]) => round(x, places, mode),
  isNaN: ([x]) => Number.isNaN(x),
  rand: () => Math.random(),
  sqrt: onFloat(Math.sqrt),
  e: () => Math.E,
  exp: onFloat(Math.exp),
  log: onFloat(Math.log),
  ln: onFloat(Math.log),
  log10: onFloat(Math.log10),
  pi: () => Math.PI,
  degrees: onFloat((x) => x * (180 / Math.PI)),
  radians: onFloat((x) => x * (Math.PI / 180)),
  sin: onFloat(Math.sin),
  cos: onFloat(Math.cos),
  tan: onFloat(Math.tan),
  cot: onFloat((x) => 1 / Math.tan(x)),
  asin: onFloat(Math.asin),
  acos: onFloat(Math.acos),
  atan: onFloat(Math.atan),
  atan2: ([y, x]) => Math.atan2(Number(y), Number(x)),
  haversin: onFloat((x) => Math.sin(x / 2) ** 2),
  sinh: onFloat(Math.sinh),
  cosh: onFloat(Math.cosh),
  tanh: onFloat(Math.tanh),
  coth: onFloat((x) => 1 / Math.tanh(x)),
};
