import { Fault } from "@minigql/diagnostics";
import { type Header, parseHeader } from "../../tables/header.js";
import { TextWindow } from "../../text/window.js";
import { type CsvDialect, CsvScanner } from "./scanner.js";

const DELIMITERS = [",", ";", "\t", "|"];
/** How many lines with text may stand above the header. */
const LONGEST_TITLE = 10;
const SAMPLED_ROWS = 200;

export interface Layout {
  readonly header: Header;
  readonly dialect: CsvDialect;
  /** Where the header starts, unless it is in another file. */
  readonly offset?: number;
  readonly line: number;
  /** How many lines with text stand above it. */
  readonly titleLines: number;
}

/** The first records, as far as they are well formed. */
function firstRows(text: string, delimiter: string, limit: number): string[][] {
  const scanner = new CsvScanner(TextWindow.of(text), { delimiter });
  const rows: string[][] = [];
  try {
    while (rows.length < limit && scanner.next()) {
      rows.push(Array.from({ length: scanner.width }, (_, column) => scanner.text(column) ?? ""));
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
  }
  return rows;
}

function readHeader(text: string, delimiter: string): Pick<Layout, "header" | "dialect"> | undefined {
  const [cells = []] = firstRows(text, delimiter, 1);
  const headings = cells.map((cell) => cell.trim());
  // A spreadsheet ends every row with as many empty cells as it once had columns.
  while (headings.at(-1) === "") headings.pop();
  // The last row is left out if there are many, as the text may end in the middle of it.
  const sample = (column: number): string[] => {
    const rows = firstRows(text, delimiter, SAMPLED_ROWS).slice(1);
    return (rows.length > 2 ? rows.slice(0, -1) : rows).map((row) => row[column]?.trim() ?? "").filter(Boolean);
  };
  const header = parseHeader(headings, sample);
  const padded = cells.some((cell) => cell !== cell.trim());
  return header && { header, dialect: { delimiter, padded } };
}

/** Finds the header, and with it the delimiter, in the start of a file. */
export function findLayout(head: string): Layout | undefined {
  let [line, titleLines] = [0, 0];
  for (const { 1: content, 2: lineEnd, index: offset } of head.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)) {
    line++;
    if (/^[\s,;|"]*$/.test(content)) continue;
    const [widest] = DELIMITERS.flatMap((delimiter) => readHeader(head.slice(offset), delimiter) ?? []).sort(
      (one, other) => other.header.columns.length - one.header.columns.length,
    );
    if (widest)
      return { ...widest, dialect: { ...widest.dialect, lineEnd: lineEnd || "\n" }, offset, line, titleLines };
    if (++titleLines > LONGEST_TITLE) break;
  }
  return undefined;
}
