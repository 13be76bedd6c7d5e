import { Fault } from "@minigql/diagnostics";
import type { Vector } from "@minigql/graph/internal";
import type { Variable } from "@minigql/typechecker/internal";
import type { Batch } from "./batch.js";

/** How many equal rows each row stands for. Without a variable, each stands for one. */
export function weightsOf(batch: Batch, weight: Variable | undefined): Float64Array | undefined {
  return weight && (batch.column(weight).data as Float64Array);
}

/** Numbers of rows as ints. */
export function countsVector(data: Float64Array): Vector {
  for (let row = 0; row < data.length; row++) {
    if (data[row] > Number.MAX_SAFE_INTEGER)
      throw new Fault("IntegerOverflow", "integer overflow: rows are counted exactly only up to 2^53");
  }
  return { kind: "int", data };
}
