import { FLOAT, INT, isNumeric, listOf, type Type } from "../types/type.js";
import { likeFirst, required, type Signatures } from "./signature.js";

const OF_VALUES = { parameters: [required("value", "any")] } as const;
const OF_AMOUNTS = { parameters: [required("value", ["int", "float", "duration"])] } as const;
const NUMBER = required("value", ["int", "float"]);
const DEVIATION = { parameters: [NUMBER], returns: FLOAT } as const;
const PERCENTILE = { parameters: [NUMBER, required("fraction", ["int", "float"])], nullWhenEmpty: true } as const;

/** @internal */
export const AGGREGATE_FUNCTIONS = {
  count: {
    ...OF_VALUES,
    returns: INT,
    summary: "The number of values. `count(*)` counts rows.",
    example: "count(x)",
    result: "4",
  },
  sum: {
    ...OF_AMOUNTS,
    returns: ([value]: readonly Type[]): Type => (value.kind === "never" ? INT : value),
    summary: "The total, or 0 if there are no values.",
    example: "sum(x)",
    result: "12",
  },
  avg: {
    nullWhenEmpty: true,
    ...OF_AMOUNTS,
    returns: ([value]: readonly Type[]): Type => (isNumeric(value) ? FLOAT : value),
    summary: "The mean, or null if there are no values.",
    example: "avg(x)",
    result: "3.0",
  },
  min: {
    nullWhenEmpty: true,
    ...OF_VALUES,
    returns: likeFirst,
    summary: "The least value, or null.",
    example: "min(x)",
    result: "1",
  },
  max: {
    nullWhenEmpty: true,
    ...OF_VALUES,
    returns: likeFirst,
    summary: "The greatest value, or null.",
    example: "max(x)",
    result: "6",
  },
  collect: {
    ...OF_VALUES,
    returns: ([value]: readonly Type[]): Type => listOf(value),
    summary: "The values, as a list.",
    example: "collect(x)",
    result: "[1, 2, 3, 6]",
  },
  stDev: {
    ...DEVIATION,
    summary: "The standard deviation, taking the values for a sample.",
    example: "round(stDev(x), 2)",
    result: "2.16",
  },
  stDevP: {
    ...DEVIATION,
    summary: "The standard deviation, taking the values for the whole population.",
    example: "round(stDevP(x), 2)",
    result: "1.87",
  },
  percentileCont: {
    ...PERCENTILE,
    returns: FLOAT,
    summary: "The percentile for a fraction from 0 to 1, interpolated between the two nearest values.",
    example: "percentileCont(x, 0.5)",
    result: "2.5",
  },
  percentileDisc: {
    ...PERCENTILE,
    returns: likeFirst,
    summary: "The least value that has at least that fraction of the values at or below it.",
    example: "percentileDisc(x, 0.5)",
    result: "2",
  },
} as const satisfies Signatures;
