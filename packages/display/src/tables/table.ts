import type { ResultValue } from "@minigql/graph";
import { kindName } from "../values/kinds.js";

export type Row = readonly ResultValue[];

/** Every int is a `bigint` and every `number` is a float. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly ResultValue[])[];
  /** Whether a node is shown by its key alone, and a path by the keys of its nodes. JSON still has them whole. */
  readonly byKey?: boolean;
  /** @internal The type of each column, if its values have been turned into text. */
  readonly kinds?: readonly string[];
}

export interface TableOptions {
  /** The width of the terminal that will show the text. Without it, nothing is wrapped, cut or left out. */
  readonly width?: number;
  /** Whether the `table` format may use terminal colours. */
  readonly color?: boolean;
  /** Whether CSV keeps text that a spreadsheet would run as a formula. */
  readonly raw?: boolean;
  /** @internal Whether the rows go on from others of the same table, so that CSV has no header. */
  readonly continues?: boolean;
}

export function isNumeric(kind: string): boolean {
  return kind === "int" || kind === "float" || kind === "number";
}

/** The type that a column's values share: "number" for ints and floats, "any" for another mix, "" for only nulls. */
export function columnKind({ rows, kinds }: Table, column: number): string {
  if (kinds) return kinds[column];
  let shared = "";
  for (const row of rows) {
    const value = row[column];
    const kind = value === null ? shared : kindName(value);
    if (shared === "" || kind === shared) shared = kind;
    else if (isNumeric(kind) && isNumeric(shared)) shared = "number";
    else return "any";
  }
  return shared;
}
