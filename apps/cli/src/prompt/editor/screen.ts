import type { WriteStream } from "node:tty";
import { terminalMeasure } from "@minigql/display/internal";
import { type Display, layOut, type Row, type View } from "./layout.js";

const FALLBACK = { columns: 80, rows: 24 };
/** In two steps, because tmux takes an erasure from the top corner for a wish to scroll the screen away. */
const ERASE_FROM_HERE = "\x1b[K\x1b[C\x1b[J\r";

function move(count: number, direction: "A" | "C"): string {
  return count > 0 ? `\x1b[${count}${direction}` : "";
}

function joined(rows: readonly Row[]): string {
  return rows.map(({ text, continues }, at) => (at === 0 || continues ? text : `\r\n${text}`)).join("");
}

/** Draws each view over the last. */
export class Screen {
  measure: Display["measure"] = (text) => text.length;
  /** `top` is the first row that is shown, of a text taller than the window. */
  private shown?: { readonly view: View; readonly top: number };

  constructor(
    private readonly output: WriteStream,
    readonly color: boolean,
  ) {}

  get columns(): number {
    return this.output.columns || FALLBACK.columns;
  }

  get height(): number {
    return this.output.rows || FALLBACK.rows;
  }

  /** Makes `measure` fit for these texts, and for the last one, which is still to be erased. */
  async learnWidths(texts: readonly string[]): Promise<void> {
    this.measure = await terminalMeasure([...texts, this.shown?.view.text ?? ""]);
  }

  draw(view: View): void {
    const { rows, cursor } = layOut(view, this);
    const footer = view.footer.slice(0, this.height - 1).map((text) => ({ text, continues: false }));
    const room = this.height - footer.length;
    const nearest = Math.max(Math.min(this.shown?.top ?? 0, cursor.row, rows.length - room), cursor.row - room + 1);
    const top = Math.max(nearest, 0);
    const visible = [...rows.slice(top, top + room), ...footer];
    const toCursor = `\r${move(top + visible.length - 1 - cursor.row, "A")}${move(cursor.column, "C")}`;
    this.output.write(this.erasure() + joined(visible) + toCursor);
    this.shown = { view, top };
  }

  /** Leaves the whole text on the screen, and the cursor below it. */
  leave(view: View): void {
    this.output.write(`${this.erasure()}${joined(layOut(view, this).rows)}\r\n`);
    this.shown = undefined;
  }

  clear(): void {
    this.output.write("\x1b[H\x1b[2J");
    this.shown = undefined;
  }

  /** The last view is laid out anew, as the terminal has done if its width has changed. */
  private erasure(): string {
    const row = this.shown ? layOut(this.shown.view, this).cursor.row - this.shown.top : 0;
    return `\r${move(row, "A")}${ERASE_FROM_HERE}`;
  }
}
