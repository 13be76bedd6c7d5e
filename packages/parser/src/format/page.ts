import { LINE_BREAK } from "./gaps.js";

/** Text that is being written, line by line. */
export class Page {
  column = 0;
  /** That of the current line. */
  indent = 0;
  private readonly chunks: string[] = [];
  private isLineEmpty = true;

  constructor(private readonly lineEnd: string) {}

  get text(): string {
    return this.chunks.join("");
  }

  write(text: string, spaced: boolean): void {
    if (text === "") return;
    const lead = this.isLineEmpty ? " ".repeat(this.indent) : spaced ? " " : "";
    this.chunks.push(lead, text);
    const lines = text.split(LINE_BREAK);
    const start = this.isLineEmpty ? 0 : this.column;
    this.column = lines.length > 1 ? lines[lines.length - 1].length : start + lead.length + text.length;
    this.isLineEmpty = false;
  }

  /** Nothing stands before the first line. */
  startLine(indent: number, afterBlank: boolean): void {
    if (this.chunks.length > 0) this.chunks.push(this.lineEnd.repeat(afterBlank ? 2 : 1));
    this.indent = indent;
    this.column = indent;
    this.isLineEmpty = true;
  }

  /** Where the next text will start. */
  nextColumn(spaced: boolean): number {
    return this.column + (spaced && !this.isLineEmpty ? 1 : 0);
  }
}
