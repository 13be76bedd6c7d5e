import type { Warn } from "../faults.js";
import type { Source } from "../sources/source.js";
import type { Row } from "./elements.js";
import type { Header } from "./header.js";

export interface TableStyle {
  readonly padded?: boolean;
  readonly decimalComma?: boolean;
}

export interface OpenTable {
  /** Takes the current row, and gives its element's number. */
  addRow(): number;
  /** Every row is in. */
  store(): void;
}

/** Where the reader of a table gets its text and leaves its rows. */
export interface TableTarget {
  readonly warn: Warn;
  readText(source: Source): AsyncGenerator<string>;
  openTable(row: Row, header: Header, file: string, style?: TableStyle): OpenTable;
}
