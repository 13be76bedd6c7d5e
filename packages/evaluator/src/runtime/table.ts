import { Fault } from "@minigql/diagnostics";
import type { Value } from "@minigql/graph";
import type { Vector } from "@minigql/graph/internal";
import { reserveResults } from "../values/lists.js";

export interface Table<Cell = Value> {
  readonly columns: string[];
  readonly rows: Cell[][];
}

/** @internal Gives the cells for a part of a column. The statement has made all its changes by then. */
export type CellMaker<Cell> = (values: Vector) => readonly Cell[];

/** @internal Takes some rows of a result, which then does not hold them. The statement waits for its promise. */
export type RowSink<Cell> = (rows: Cell[][]) => Promise<void>;

const USUAL_MOST_ROWS = 20_000_000;

export function requireRowCount(count: number, most = USUAL_MOST_ROWS): void {
  if (count <= most) return;
  const hint = "stream it, as the formats `csv` and `jsonl` do, or raise `--max-rows` or the option `maxRows`";
  throw new Fault("RowLimitExceeded", `the result has more than ${most.toLocaleString("en")} rows`, hint);
}

export function reserved(values: Vector): Vector {
  if (values.kind === "boxed") reserveResults(values.data);
  return values;
}

export function addRows<Cell>(rows: Cell[][], count: number, columns: readonly (readonly Cell[])[]): void {
  for (let row = 0; row < count; row++) {
    const cells = new Array<Cell>(columns.length);
    for (let column = 0; column < columns.length; column++) cells[column] = columns[column][row];
    rows.push(cells);
  }
}
