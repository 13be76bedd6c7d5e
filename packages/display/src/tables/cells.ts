import { toText } from "../values/literal.js";
import { abbreviated } from "./abbreviated.js";
import { columnKind, isNumeric, type Table } from "./table.js";

export interface Cells {
  readonly columns: readonly { readonly name: string; readonly kind: string; readonly isNumeric: boolean }[];
  /** A null stays one, so that it differs from the string "null". */
  readonly rows: readonly (readonly (string | null)[])[];
}

/** A table as plain texts, for a caller that lays it out itself. */
export function tableCells(table: Table): Cells {
  const shown = abbreviated(table);
  return {
    columns: shown.columns.map((name, column) => {
      const kind = columnKind(shown, column);
      return { name, kind, isNumeric: isNumeric(kind) };
    }),
    rows: shown.rows.map((row) => row.map((value) => (value === null ? null : toText(value)))),
  };
}
