import type { Action } from "@minigql/typechecker/internal";
import type { Pipeline } from "../plan.js";

/** The guess for the rows that a list, a file or a procedure gives. */
const ROWS_FROM_OUTSIDE = 10;

function rowsOf({ steps }: Pipeline): number {
  return steps.at(-1)?.estimate ?? 1;
}

/** A guess at the rows that an action makes of so many. */
export function rowsAfter(action: Action<Pipeline>, rows: number): number {
  switch (action.kind) {
    case "Unwind":
    case "LoadCsv":
    case "Call":
      return rows * ROWS_FROM_OUTSIDE;
    case "Aggregate":
      return action.keys.length === 0 ? 1 : Math.sqrt(rows);
    case "Page":
      return action.limit?.kind === "constant" ? Math.min(rows, Number(action.limit.value)) : rows;
    case "Apply":
      return rows * Math.max(rowsOf(action.body), action.optional ? 1 : 0);
    case "Union":
      return action.branches.reduce((sum, { body }) => sum + rowsOf(body), 0);
    default:
      return rows;
  }
}
