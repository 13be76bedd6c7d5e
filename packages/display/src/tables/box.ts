import type { Measure } from "../text/measure.js";
import type { Line } from "./layout/column.js";
import type { Tone } from "./layout/fields.js";

export interface BoxStyle {
  readonly measure: Measure;
  readonly color: boolean;
  /** A taller cell is cut. */
  readonly mostLines?: number;
}

/** The left end, the stroke, the crossing and the right end. */
const RULES = { top: "┌─┬┐", solid: "├─┼┤", dotted: "├┄┼┤", bottom: "└─┴┘" } as const;
const COLOR_CODES: Readonly<Record<Tone, string>> = { plain: "", faint: "2", strong: "1", accent: "36" };
const ELLIPSIS: Line = [{ offset: 0, text: "…", tone: "faint" }];

/** Draws the lines of a table with box characters. A cell wider than its column pushes its border aside. */
export class Box {
  private readonly bar: string;

  constructor(
    private readonly widths: readonly number[],
    private readonly style: BoxStyle,
  ) {
    this.bar = this.paint("│", "faint");
  }

  rule(kind: keyof typeof RULES): string {
    const [left, stroke, crossing, right] = RULES[kind];
    return this.paint(left + this.widths.map((width) => stroke.repeat(width + 2)).join(crossing) + right, "faint");
  }

  /** A cell for each column, side by side. */
  row(cells: readonly Iterable<Line>[]): string[] {
    const taken = cells.map((cell) => this.take(cell));
    const lines: string[] = [];
    while (taken.some((cell) => cell.length > lines.length)) {
      let text = this.bar;
      for (const [index, cell] of taken.entries()) {
        text += ` ${this.fill(cell[lines.length] ?? [], this.widths[index])} ${this.bar}`;
      }
      lines.push(text);
    }
    return lines;
  }

  omittedRows(): string[] {
    return this.row(this.widths.map(() => [ELLIPSIS]));
  }

  private take(lines: Iterable<Line>): Line[] {
    const taken: Line[] = [];
    for (const line of lines) {
      if (taken.length === this.style.mostLines) return taken.with(-1, ELLIPSIS);
      taken.push(line);
    }
    return taken;
  }

  private fill(line: Line, width: number): string {
    let filled = "";
    let used = 0;
    for (const { offset, text, tone } of line) {
      filled += " ".repeat(Math.max(0, offset - used)) + this.paint(text, tone);
      used = offset + this.style.measure(text);
    }
    return filled + " ".repeat(Math.max(0, width - used));
  }

  private paint(text: string, tone: Tone): string {
    return this.style.color && tone !== "plain" && text !== "" ? `\u001b[${COLOR_CODES[tone]}m${text}\u001b[0m` : text;
  }
}
