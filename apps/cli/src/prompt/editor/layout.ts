import { printable } from "@minigql/diagnostics/internal";
import { charactersOf } from "./characters.js";

const TAB = "    ";
const CONTINUATION = "...> ";
const [BOLD, DIM] = ["1", "2"];

/** A stretch of text in a style, which is given as the parameters of the terminal's SGR sequence. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly style: string;
}

/** All that the editor shows. */
export interface View {
  readonly label: string;
  readonly text: string;
  readonly cursor: number;
  /** In order. */
  readonly stretches: readonly Stretch[];
  /** Lines below the text. */
  readonly footer: readonly string[];
}

export interface Display {
  readonly columns: number;
  readonly color: boolean;
  readonly measure: (text: string) => number;
}

export interface Row {
  text: string;
  /** Whether the terminal's own wrapping leads to it, so that a line which is copied stays one line. */
  readonly continues: boolean;
}

export interface Layout {
  readonly rows: readonly Row[];
  readonly cursor: { readonly row: number; readonly column: number };
}

/** The rows that a view takes on the screen, without its footer. */
export function layOut({ label, text, cursor, stretches }: View, { columns, color, measure }: Display): Layout {
  const rows: Row[] = [];
  let column = 0;
  let style = "";
  const restyle = (next: string): void => {
    if (color && next !== style) rows[rows.length - 1].text += `\x1b[0${next && ";"}${next}m`;
    style = next;
  };
  const startRow = (continues: boolean): void => {
    restyle("");
    rows.push({ text: "", continues });
    column = 0;
  };
  const put = (cell: string, cellStyle: string): Layout["cursor"] => {
    const width = measure(cell);
    if (column + width > columns) startRow(true);
    restyle(cellStyle);
    rows[rows.length - 1].text += cell;
    column += width;
    return { row: rows.length - 1, column: column - width };
  };

  let found = { row: 0, column: 0 };
  let offset = 0;
  let stretch = 0;
  for (const line of text.split("\n")) {
    startRow(false);
    const lead = offset === 0 ? label : CONTINUATION.padStart(label.length).slice(-label.length);
    for (const character of lead) put(character, offset === 0 ? BOLD : DIM);
    // The blank at the end is where the cursor rests, on a new row if the last is full.
    for (const character of [...charactersOf(line), " "]) {
      while (stretch < stretches.length && stretches[stretch].end <= offset) stretch++;
      const cellStyle = stretches[stretch]?.start <= offset ? stretches[stretch].style : "";
      const shown = character === "\t" ? TAB : printable(character);
      const [place] = (shown === character ? [character] : [...shown]).map((cell) => put(cell, cellStyle));
      if (offset <= cursor) found = place;
      offset += character.length;
    }
  }
  restyle("");
  return { rows, cursor: found };
}
