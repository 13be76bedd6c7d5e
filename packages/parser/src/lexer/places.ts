import type { Span } from "@minigql/diagnostics";

/** Gives spans for stretches of a text that are asked for in order. moo's own count knows only LF. */
export class Places {
  private readonly lineBreaks = /\r\n?|\n/g;
  private line = 1;
  private lineStart: number;
  private nextLineStart: number;

  constructor(private readonly text: string) {
    this.lineStart = text.startsWith("\ufeff") ? 1 : 0;
    this.nextLineStart = this.findLineStart();
  }

  span(start: number, length: number): Span {
    while (start >= this.nextLineStart) {
      this.line++;
      this.lineStart = this.nextLineStart;
      this.nextLineStart = this.findLineStart();
    }
    return { start, end: start + length, line: this.line, column: start - this.lineStart + 1 };
  }

  private findLineStart(): number {
    return this.lineBreaks.test(this.text) ? this.lineBreaks.lastIndex : Number.POSITIVE_INFINITY;
  }
}
