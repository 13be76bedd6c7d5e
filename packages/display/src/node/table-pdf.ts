import { Fault } from "@minigql/diagnostics";
import { INK } from "../drawings/palette.js";
import { abbreviated } from "../tables/abbreviated.js";
import { Column, type Line } from "../tables/layout/column.js";
import type { Tone } from "../tables/layout/fields.js";
import { COLUMN_GAP, countFitting, type FittedColumn, fitColumns } from "../tables/layout/fit.js";
import { columnKind, type Table } from "../tables/table.js";
import { count } from "../text/count.js";
import { type Measure, remembering } from "../text/measure.js";
import { toText } from "../values/literal.js";
import { glyphWarnings, type Rendering } from "./fonts.js";
import { makePdf } from "./pdf-document.js";

// Lengths are in points.
const A4 = { short: 595, long: 842 } as const;
const MARGIN = 40;
const FONT_SIZE = 8.5;
const LINE_HEIGHT = 12;
const ROW_PADDING = 3;
/** The unit of the column layout: about the width of a letter. */
const CELL = 4.8;
const MOST_HEADING_LINES = 6;
const COLORS: Readonly<Record<Tone, string>> = {
  plain: INK.text,
  strong: INK.text,
  faint: INK.faint,
  accent: "#1d4ed8",
};

/** In characters, of which even an empty cell counts a few: some hundreds of pages. */
const LARGEST_TABLE = 2_000_000;
const LEAST_CELL_SIZE = 20;

/** All the text of the table. Throws a `Fault` if there is too much. */
function printableText({ columns, rows }: Table): string {
  let text = "";
  for (const row of [columns, ...rows]) {
    for (const value of row) text += toText(value).padEnd(LEAST_CELL_SIZE);
    if (text.length <= LARGEST_TABLE) continue;
    const message = `a table of ${count(rows.length, "row")} and ${count(columns.length, "column")} is too large for a PDF`;
    throw new Fault("TooLargeToPrint", message, "return less with `limit`, or write CSV or JSON instead");
  }
  return text;
}

/** Writes rows down the pages, and repeats the heading on each. */
class Pages {
  private y = 0;
  private top = 0;
  private number = 0;
  private columns: readonly FittedColumn[] = [];

  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly size: readonly [width: number, height: number],
    private readonly summary: string,
  ) {}

  write(columns: readonly FittedColumn[], rows: Table["rows"]): void {
    this.columns = columns;
    this.turn();
    for (const row of columns.length > 0 ? rows : []) {
      const cells = columns.map(({ column, width }) => [...column.cell(row, width)]);
      const height = heightOf(cells);
      const isTallerThanPage = this.top + height * LINE_HEIGHT + ROW_PADDING > this.bottom;
      if (!isTallerThanPage && this.y + height * LINE_HEIGHT + ROW_PADDING > this.bottom) this.turn();
      for (let line = 0; line < height; line++) {
        if (this.y + LINE_HEIGHT > this.bottom) this.turn();
        this.writeLine(cells, line);
      }
      this.rule(INK.rule);
    }
  }

  private get bottom(): number {
    return this.size[1] - MARGIN;
  }

  private get width(): number {
    return this.columns.reduce((total, { width }) => total + (width + COLUMN_GAP) * CELL, 0);
  }

  private turn(): void {
    this.document.addPage({ size: [...this.size], margin: 0 });
    this.put(`${this.summary}  ·  page ${++this.number}`, "faint", MARGIN, this.bottom + LINE_HEIGHT);
    const cells = this.columns.map(({ column, width }) => [
      ...[...column.heading(width)].slice(0, MOST_HEADING_LINES),
      ...column.subheading(width),
    ]);
    const height = heightOf(cells);
    this.document.rect(MARGIN, MARGIN, this.width, height * LINE_HEIGHT + 2 * ROW_PADDING).fill(INK.band);
    this.y = MARGIN + ROW_PADDING;
    for (let line = 0; line < height; line++) this.writeLine(cells, line);
    this.rule(INK.line);
    this.top = this.y;
  }

  private writeLine(cells: readonly (readonly Line[])[], line: number): void {
    let left = COLUMN_GAP / 2;
    for (const [index, cell] of cells.entries()) {
      for (const { text, tone, offset } of cell[line] ?? [])
        this.put(text, tone, MARGIN + (left + offset) * CELL, this.y);
      left += this.columns[index].width + COLUMN_GAP;
    }
    this.y += LINE_HEIGHT;
  }

  private put(text: string, tone: Tone, x: number, y: number): void {
    this.document.fillColor(COLORS[tone]).text(text, x, y + 1, { lineBreak: false });
  }

  private rule(color: string): void {
    const y = this.y + ROW_PADDING;
    this.document
      .lineWidth(0.5)
      .moveTo(MARGIN, y)
      .lineTo(MARGIN + this.width, y)
      .stroke(color);
    this.y = y + ROW_PADDING;
  }
}

function heightOf(cells: readonly (readonly Line[])[]): number {
  return cells.reduce((tallest, cell) => Math.max(tallest, cell.length), 0);
}

function roomOn(pageWidth: number): number {
  return (pageWidth - 2 * MARGIN) / CELL - COLUMN_GAP;
}

/** The whole table on A4 pages. Columns that do not fit beside each other follow on later pages. */
export async function tableToPdf(whole: Table): Promise<Rendering> {
  const table = abbreviated(whole);
  const text = printableText(table);
  const bytes = await makePdf((document) => {
    document.font("regular").fontSize(FONT_SIZE);
    const measure: Measure = remembering((text) => document.widthOfString(text) / CELL);
    let columns = table.columns.map((_, index) => new Column(table, index, columnKind(table, index), measure));
    const isUpright = countFitting(columns, roomOn(A4.short) * 0.75) === columns.length;
    const size = isUpright ? ([A4.short, A4.long] as const) : ([A4.long, A4.short] as const);
    const pages = new Pages(document, size, `${count(table.rows.length, "row")}, ${count(columns.length, "column")}`);
    do {
      const fitting = countFitting(columns, roomOn(size[0]));
      pages.write(fitColumns(columns.slice(0, fitting), roomOn(size[0])), table.rows);
      columns = columns.slice(fitting);
    } while (columns.length > 0);
  });
  return { bytes, warnings: glyphWarnings(text) };
}
