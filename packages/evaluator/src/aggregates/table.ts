import type { AggregateName, Type } from "@minigql/typechecker/internal";
import type { Accumulator } from "./accumulator.js";
import { collecting, deviation, interpolated, nearestRank } from "./collecting.js";
import { extreme } from "./extremes.js";
import { average, Count, Sum } from "./totals.js";

export const ACCUMULATORS: Readonly<Record<AggregateName, (type: Type) => Accumulator>> = {
  count: () => new Count(),
  sum: (type) => new Sum("sum", type),
  avg: average,
  min: () => extreme("min"),
  max: () => extreme("max"),
  collect: () => collecting("collect", (values) => values),
  stDev: () => collecting("stDev", (values) => deviation(values, 1)),
  stDevP: () => collecting("stDevP", (values) => deviation(values, 0)),
  percentileCont: () => collecting("percentileCont", interpolated),
  percentileDisc: () => collecting("percentileDisc", nearestRank),
};
