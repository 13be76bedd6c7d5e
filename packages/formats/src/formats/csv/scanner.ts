import { Fault } from "@minigql/diagnostics";
import { type Cell, cellOf } from "../../cells/cell.js";
import type { TextWindow } from "../../text/window.js";

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34];

export interface CsvDialect {
  readonly delimiter: string;
  /** Whether blanks around a cell are layout rather than content. */
  readonly padded?: boolean;
  /** The file's own line end. Inside quotes it is read as a line feed. */
  readonly lineEnd?: string;
}

/**
 * Steps through the records of RFC 4180 text with any line ends. It only notes where each cell lies, so a cell that
 * is a number or a repeat never becomes a string.
 */
export class CsvScanner {
  /** The line that the current record starts on; after a fault, the line at fault. */
  line = 1;
  /** How many cells the current record has. */
  width = 0;
  private nextLine = 1;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly quoted: boolean[] = [];
  private readonly delimiter: number;

  constructor(
    private readonly window: TextWindow,
    private readonly dialect: CsvDialect,
    firstLine = 1,
  ) {
    this.delimiter = dialect.delimiter.charCodeAt(0);
    this.nextLine = firstLine;
  }

  /** Moves to the next record. False if the window does not hold all of it. */
  next(): boolean {
    const { text, position, isLast } = this.window;
    const { delimiter, starts, ends, quoted } = this;
    const { length } = text;
    this.line = this.nextLine;
    if (position >= length) return false;
    let breaks = 0;
    let width = 0;
    let at = position;
    let code = 0;
    for (; ; at++) {
      let start = at;
      while (at < length && text.charCodeAt(at) === SPACE && delimiter !== SPACE) at++;
      const isQuoted = at < length && text.charCodeAt(at) === QUOTE;
      let end = 0;
      if (isQuoted) {
        start = at + 1;
        end = this.closingQuote(start, breaks);
        if (end < 0) return false;
        breaks += countLineBreaks(text, start, end);
        at = end + 1;
      }
      for (; at < length; at++) {
        code = text.charCodeAt(at);
        if (code === delimiter || code === LF || code === CR) break;
        if (isQuoted && code !== SPACE) throw this.strayQuote(breaks);
      }
      starts[width] = start;
      ends[width] = isQuoted ? end : at;
      quoted[width++] = isQuoted;
      if (at === length || code !== delimiter) break;
    }
    if (!isLast && (at === length || (at === length - 1 && code === CR))) return false;
    this.window.position = at + (code === CR && at + 1 < length && text.charCodeAt(at + 1) === LF ? 2 : 1);
    this.nextLine += breaks + 1;
    this.width = width;
    return true;
  }

  /** Whether the cells from this one on are all empty or blank. */
  isBlankFrom(column: number): boolean {
    const { text } = this.window;
    for (; column < this.width; column++) {
      for (let at = this.starts[column]; at < this.ends[column]; at++) if (!isBlank(text.charCodeAt(at))) return false;
    }
    return true;
  }

  /** The cell as written, or null if it is empty and has no quotes. */
  text(column: number): string | null {
    const text = this.window.text.slice(this.starts[column], this.ends[column]);
    if (!this.quoted[column]) return text === "" ? null : text;
    const { lineEnd = "\n" } = this.dialect;
    const unescaped = text.replaceAll('""', '"');
    return lineEnd === "\n" ? unescaped : unescaped.replaceAll(lineEnd, "\n");
  }

  /** The cell as a value's text. `trim` drops the blanks around it, unless they are inside its quotes. */
  cell(column: number, trim = this.dialect.padded): Cell {
    if (this.quoted[column]) return cellOf(this.text(column) ?? "");
    const { text } = this.window;
    let start = this.starts[column];
    let end = this.ends[column];
    if (trim) {
      while (start < end && isBlank(text.charCodeAt(start))) start++;
      while (start < end && isBlank(text.charCodeAt(end - 1))) end--;
    }
    return cellOf(text, start, end);
  }

  /** Negative if the window ends first. */
  private closingQuote(from: number, breaks: number): number {
    const { text, isLast } = this.window;
    let at = text.indexOf('"', from);
    while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
    if (at >= 0 || !isLast) return at;
    this.line += breaks;
    throw new Fault("UnclosedQuote", "a quote opens on this line and is never closed");
  }

  private strayQuote(breaks: number): Fault {
    const where = breaks === 0 ? "" : ` on line ${this.line + breaks}`;
    const hint = 'inside quotes, write a quote as `""`; or look for a quote that is not closed';
    return new Fault("StrayQuote", `text follows the closing quote of a cell${where}`, hint);
  }
}

function isBlank(code: number): boolean {
  return code === SPACE || code === TAB || code === 0xa0;
}

function countLineBreaks(text: string, start: number, end: number): number {
  let breaks = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) breaks++;
  }
  return breaks;
}
