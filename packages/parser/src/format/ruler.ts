import { holdsLineEnd, LINE_BREAK } from "./gaps.js";
import type { Break } from "./groups.js";
import type { Piece } from "./pieces.js";

export const LINE_WIDTH = 100;

/** Stands for the width of what cannot be on one line. */
const TOO_WIDE = LINE_WIDTH + 1;

function widthOf(text: string): number {
  return LINE_BREAK.test(text) ? TOO_WIDE : text.length;
}

/** Tells in constant time how wide a run of pieces would be on one line. */
export class Ruler {
  /** Where each piece would start and end if the whole text were one line. */
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** For each piece, the last from it on that no line can start before. */
  private readonly tails: number[] = [];

  constructor(pieces: readonly Piece[], breakBefore: (at: number) => Break | undefined) {
    let column = 0;
    pieces.forEach(({ text, gap, spaced }, at) => {
      const place = breakBefore(at);
      if (place?.when === "always" || holdsLineEnd(gap)) column += TOO_WIDE;
      for (const comment of gap.comments) column += widthOf(comment.text) + 1;
      if (spaced || place?.padded || gap.comments.length > 0) column++;
      this.starts.push(column);
      column += widthOf(text);
      this.ends.push(column);
    });
    this.tails = pieces.map((_, at) => at);
    for (let at = pieces.length - 3; at >= 0; at--) {
      if (!breakBefore(at + 1) && !holdsLineEnd(pieces[at + 1].gap)) this.tails[at] = this.tails[at + 1];
    }
  }

  /** From the start of `first` to the end of `last`, with whatever must follow it on its line. */
  width(first: number, last: number): number {
    return this.ends[this.tails[last]] - this.starts[first];
  }

  /** Of the space and the comments before a piece. */
  gapWidth(at: number): number {
    return this.starts[at] - this.ends[at - 1];
  }
}
