import { Fault } from "@minigql/diagnostics";
import { type Cell, cellOf } from "../../cells/cell.js";
import type { Row } from "../../tables/elements.js";

const [TAB, SPACE, QUOTE, HASH, PERCENT, BRACE] = [9, 32, 34, 35, 37, 123];

/** As a delimiter, a space stands for any run of spaces and tabs. */
export const BLANKS = " ";

/** The cells of one line of an edge list. */
export class LineCells implements Row {
  line = 0;
  /** 0 for a blank line or a comment. */
  width = 0;
  /** What NetworkX writes after the ends: `{'weight': 3}`. */
  dictionary?: string;
  private readonly cells: Cell[] = [];
  private readonly delimiter: number;

  constructor(delimiter: string) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  cell(column: number): Cell {
    return column < this.width ? this.cells[column] : "";
  }

  read(text: string, start: number, end: number, line: number): void {
    const { delimiter, cells } = this;
    const byBlanks = delimiter === SPACE;
    let width = 0;
    this.line = line;
    this.dictionary = undefined;
    for (let at = start; at < end; at++) {
      let code = text.charCodeAt(at);
      if (code === SPACE || (code === TAB && delimiter !== TAB)) continue;
      if (width === 0 ? code === HASH || code === PERCENT : width > 1 && code === HASH && isBlankAt(text, at + 1))
        break;
      if (code === BRACE && width === 2) {
        this.dictionary = text.slice(at, end);
        break;
      }
      const first = at;
      if (code === QUOTE) at = closingQuote(text, at, end);
      const afterQuote = code === QUOTE ? at + 1 : -1;
      while (at < end) {
        code = text.charCodeAt(at);
        if (code === delimiter || (byBlanks && code === TAB)) break;
        at++;
      }
      let last = at;
      while (last > first && isBlankAt(text, last - 1)) last--;
      cells[width++] =
        last === afterQuote ? cellOf(text.slice(first + 1, last - 1).replaceAll('""', '"')) : cellOf(text, first, last);
    }
    while (width > 0 && cells[width - 1] === "") width--;
    this.width = width;
  }
}

function isBlankAt(text: string, at: number): boolean {
  return text.charCodeAt(at) <= SPACE;
}

function closingQuote(text: string, opening: number, end: number): number {
  for (let at = opening + 1; at < end; at++) {
    if (text.charCodeAt(at) !== QUOTE) continue;
    if (text.charCodeAt(at + 1) !== QUOTE) return at;
    at++;
  }
  throw new Fault("UnclosedQuote", "a quote opens on this line and is not closed on it");
}
