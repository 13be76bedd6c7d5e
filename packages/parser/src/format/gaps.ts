const COMMENT = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\/|\(\*[\s\S]*?\*\)/g;
export const LINE_BREAK = /\r\n?|\n/;

/** Line breaks in a row: none, one, or more, which leave a blank line. */
export type Breaks = 0 | 1 | 2;

export interface Comment {
  readonly text: string;
  readonly breaksBefore: Breaks;
}

/** What the author left between two words. */
export interface Gap {
  readonly comments: readonly Comment[];
  /** Those after the last comment, or without one those of the whole gap. */
  readonly breaks: Breaks;
}

function breaksIn(space: string): Breaks {
  return (space.split(LINE_BREAK, 3).length - 1) as Breaks;
}

export function readGap(text: string): Gap {
  const comments: Comment[] = [];
  let end = 0;
  for (const { 0: comment, index } of text.matchAll(COMMENT)) {
    comments.push({ text: comment.trimEnd(), breaksBefore: breaksIn(text.slice(end, index)) });
    end = index + comment.length;
  }
  return { comments, breaks: breaksIn(text.slice(end)) };
}

/** Whether a comment in it starts or ends a line, which it then still does. */
export function holdsLineEnd({ comments, breaks }: Gap): boolean {
  return comments.length > 0 && (breaks > 0 || comments.some(({ breaksBefore }) => breaksBefore > 0));
}
