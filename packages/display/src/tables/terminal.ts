import { count } from "../text/count.js";
import { type Measure, terminalMeasure } from "../text/measure.js";
import { wrap } from "../text/wrap.js";
import { toText } from "../values/literal.js";
import { Box, type BoxStyle } from "./box.js";
import { Column } from "./layout/column.js";
import { COLUMN_GAP, countFitting, type FittedColumn, fitColumns } from "./layout/fit.js";
import { columnKind, type Row, type Table, type TableOptions } from "./table.js";

const MOST_ROWS = 100;
const MOST_LINES_IN_CELL = 40;
const NARROWEST_TERMINAL = 20;
/** The borders at the left and the right, with their padding. */
const FRAME = 4;
/** Without a terminal a longer cell sticks out, so that it does not widen a million other rows. */
const WIDEST_PADDING = 400;

/** One way to place the values of a row in a box. */
interface Arrangement {
  readonly box: Box;
  readonly heading: readonly string[];
  readonly linesOf: (row: Row) => string[];
}

function sideBySide(columns: readonly FittedColumn[], style: BoxStyle): Arrangement {
  const widths = columns.map(({ width }) => Math.min(width, WIDEST_PADDING));
  const box = new Box(widths, style);
  const names = box.row(columns.map(({ column, width }) => column.heading(width)));
  const hasKinds = columns.some(({ column }) => column.kind !== "");
  const kinds = hasKinds ? box.row(columns.map(({ column, width }) => column.subheading(width))) : [];
  return {
    box,
    heading: [...names, ...kinds],
    linesOf: (row) => box.row(columns.map(({ column, width }) => column.cell(row, width))),
  };
}

/** For more columns than the window holds: each value stands beside its column's name. */
function stacked(columns: readonly Column[], room: number, style: BoxStyle): Arrangement {
  const widest = (widthOf: (column: Column) => number, most: number): number =>
    Math.min(
      most,
      columns.reduce((width, column) => Math.max(width, widthOf(column)), 1),
    );
  const nameWidth = widest(({ name }) => style.measure(name), Math.floor(room / 3));
  const valueWidth = widest(({ natural }) => natural, room - nameWidth - COLUMN_GAP);
  const box = new Box([nameWidth, valueWidth], style);
  const linesOf = (row: Row): string[] =>
    columns.flatMap((column) => box.row([column.caption(nameWidth), column.cell(row, valueWidth, "left")]));
  return { box, heading: [], linesOf };
}

function* textsOf({ columns, rows }: Table): Generator<string> {
  yield* columns;
  for (const row of rows) {
    for (const value of row) if (typeof value === "string" || typeof value === "object") yield toText(value);
  }
}

function columnsOf(table: Table, shown: Table, measure: Measure): Column[] {
  return table.columns.map((_, index) => new Column(shown, index, columnKind(table, index), measure));
}

async function fittedLines(table: Table, width: number, color: boolean): Promise<string[]> {
  const { rows } = table;
  const half = MOST_ROWS / 2;
  const shown = rows.length > MOST_ROWS ? { ...table, rows: [...rows.slice(0, half), ...rows.slice(-half)] } : table;
  const style = { measure: await terminalMeasure(textsOf(shown)), color, mostLines: MOST_LINES_IN_CELL };
  const columns = columnsOf(table, shown, style.measure);
  const room = width - FRAME;
  const fits = countFitting(columns, room) === columns.length;
  if (!fits && rows.length === 0) return [count(0, "row")];
  const { box, heading, linesOf } = fits ? sideBySide(fitColumns(columns, room), style) : stacked(columns, room, style);

  const blocks = shown.rows.map(linesOf);
  if (shown !== table) blocks.splice(half, 0, box.omittedRows());
  const between = blocks.some((block) => block.length > 1) ? [box.rule("dotted")] : [];
  const body = blocks.flatMap((block, index) => (index === 0 ? block : [...between, ...block]));
  const divider = heading.length > 0 && body.length > 0 ? [box.rule("solid")] : [];
  const tally = count(rows.length, "row") + (shown === table ? "" : ` (${MOST_ROWS} shown; a pipe or a file gets all)`);
  return [box.rule("top"), ...heading, ...divider, ...body, box.rule("bottom"), ...wrap(tally, width, style.measure)];
}

function* wholeLines(table: Table, style: BoxStyle): Generator<string> {
  const columns = columnsOf(table, table, style.measure).map((column) => ({ column, width: column.natural }));
  const { box, heading, linesOf } = sideBySide(columns, style);
  yield* [box.rule("top"), ...heading];
  if (table.rows.length > 0) yield box.rule("solid");
  for (const row of table.rows) yield* linesOf(row);
  yield* [box.rule("bottom"), count(table.rows.length, "row")];
}

/** A table in a box. On a terminal it fits the width and shows a screenful or so; elsewhere it shows everything. */
export async function terminalLines(table: Table, { width, color = false }: TableOptions): Promise<Iterable<string>> {
  if (table.columns.length === 0) return [`${count(table.rows.length, "row")}, no columns`];
  if (width === undefined) return wholeLines(table, { measure: await terminalMeasure(textsOf(table)), color });
  return fittedLines(table, Math.min(Math.max(width, NARROWEST_TERMINAL), WIDEST_PADDING), color);
}
