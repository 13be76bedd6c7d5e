import { BOOL, FLOAT, INT } from "../types/type.js";
import { likeFirst, optional, required, type Signatures } from "./signature.js";

const X = required("x", ["int", "float"]);
const TO_FLOAT = { parameters: [X], returns: FLOAT } as const;
const CONSTANT = { parameters: [], returns: FLOAT } as const;

export const MATHS_FUNCTIONS = {
  abs: {
    parameters: [X],
    returns: likeFirst,
    summary: "The number without its sign.",
    example: "abs(-3)",
    result: "3",
  },
  sign: { parameters: [X], returns: INT, summary: "The sign, as -1, 0 or 1.", example: "sign(-2.5)", result: "-1" },
  ceil: { ...TO_FLOAT, summary: "Rounds up.", example: "ceil(1.2)", result: "2.0" },
  ceiling: { ...TO_FLOAT, summary: "Another name for `ceil`.", example: "ceiling(-1.2)", result: "-1.0" },
  floor: { ...TO_FLOAT, summary: "Rounds down.", example: "floor(-1.2)", result: "-2.0" },
  round: {
    parameters: [X, optional("places", ["int"]), optional("mode", ["string"])],
    returns: FLOAT,
    summary: "Rounds to a whole number, or to that many decimal places.",
    example: "round(2.675, 2)",
    result: "2.68",
  },
  isNaN: {
    parameters: [X],
    returns: BOOL,
    summary: "Whether the number is NaN.",
    example: "isNaN(sqrt(-1))",
    result: "true",
  },
  rand: {
    ...CONSTANT,
    volatile: true,
    summary: "A random number, at least 0 and less than 1.",
    example: "rand() < 1",
    result: "true",
  },
  sqrt: { ...TO_FLOAT, summary: "The square root.", example: "sqrt(6.25)", result: "2.5" },
  e: { ...CONSTANT, summary: "The base of the natural logarithm.", example: "e()", result: "2.718281828459045" },
  exp: { ...TO_FLOAT, summary: "e to the power of `x`.", example: "exp(0)", result: "1.0" },
  log: { ...TO_FLOAT, summary: "The natural logarithm.", example: "log(e())", result: "1.0" },
  ln: { ...TO_FLOAT, summary: "Another name for `log`.", example: "ln(1)", result: "0.0" },
  log10: { ...TO_FLOAT, summary: "The logarithm to base 10.", example: "log10(1000)", result: "3.0" },
  pi: { ...CONSTANT, summary: "Half a turn, in radians.", example: "pi()", result: "3.141592653589793" },
  degrees: { ...TO_FLOAT, summary: "Radians as degrees.", example: "degrees(pi())", result: "180.0" },
  radians: { ...TO_FLOAT, summary: "Degrees as radians.", example: "radians(180)", result: "pi()" },
  sin: { ...TO_FLOAT, summary: "The sine.", example: "sin(pi() / 2)", result: "1.0" },
  cos: { ...TO_FLOAT, summary: "The cosine.", example: "cos(pi())", result: "-1.0" },
  tan: { ...TO_FLOAT, summary: "The tangent.", example: "round(tan(1), 3)", result: "1.557" },
  cot: { ...TO_FLOAT, summary: "The cotangent.", example: "round(cot(1), 3)", result: "0.642" },
  asin: { ...TO_FLOAT, summary: "The angle with this sine.", example: "degrees(asin(1))", result: "90.0" },
  acos: { ...TO_FLOAT, summary: "The angle with this cosine.", example: "degrees(acos(-1))", result: "180.0" },
  atan: { ...TO_FLOAT, summary: "The angle with this tangent.", example: "degrees(atan(1))", result: "45.0" },
  atan2: {
    parameters: [required("y", ["int", "float"]), X],
    returns: FLOAT,
    summary: "The angle from the x axis to the point (x, y).",
    example: "degrees(atan2(1, -1))",
    result: "135.0",
  },
  haversin: { ...TO_FLOAT, summary: "Half of one minus the cosine.", example: "haversin(pi())", result: "1.0" },
  sinh: { ...TO_FLOAT, summary: "The hyperbolic sine.", example: "round(sinh(1), 3)", result: "1.175" },
  cosh: { ...TO_FLOAT, summary: "The hyperbolic cosine.", example: "round(cosh(1), 3)", result: "1.543" },
  tanh: { ...TO_FLOAT, summary: "The hyperbolic tangent.", example: "round(tanh(1), 3)", result: "0.762" },
  coth: { ...TO_FLOAT, summary: "The hyperbolic cotangent.", example: "round(coth(1), 3)", result: "1.313" },
} as const satisfies Signatures;
