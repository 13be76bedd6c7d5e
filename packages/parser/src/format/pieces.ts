import { type Gap, readGap } from "./gaps.js";
import type { Phrasing } from "./phrases.js";
import { isSpaced, type Style, spell } from "./spacing.js";

/** A word as it will be written, with what stands before it. */
export interface Piece {
  /** Empty for the end of the text, and for a word that is written as a part of an earlier one. */
  readonly text: string;
  readonly gap: Gap;
  readonly spaced: boolean;
}

const ABSORBED: Piece = { text: "", gap: { comments: [], breaks: 0 }, spaced: false };

/** The last word of each column without an alias, by its first word. Its text is its name, and so must not change. */
function namingTexts({ words, phrases }: Phrasing): Map<number, number> {
  const columns = phrases.filter(({ rule, last }) => {
    const next = words[last + 1];
    return rule === "writtenExpression" && !(next?.rule === "projectionItem" && next.terminal === "as");
  });
  return new Map(columns.map(({ first, last }) => [first, last]));
}

/** A piece for each word, and one for the end of the text. */
export function piecesOf(source: string, phrasing: Phrasing, style: Style): Piece[] {
  const { words } = phrasing;
  const verbatim = namingTexts(phrasing);
  const pieces: Piece[] = [];
  let end = 0;
  while (pieces.length < words.length) {
    const at = pieces.length;
    const { start } = words[at].token.span;
    const last = verbatim.get(at) ?? at;
    const gap = readGap(source.slice(end, start));
    end = words[last].token.span.end;
    const text = verbatim.has(at) ? source.slice(start, end) : spell(words[at], words[at + 1], style);
    // In MiniGQL, `(*` opens a comment unless `)` comes straight after.
    const opensComment =
      text === "*" && words[at - 1].terminal === "(" && /\S/.test(source.slice(end, words[at + 1].token.span.start));
    pieces.push({ text, gap, spaced: at > 0 && (opensComment || isSpaced(words, at, style)) });
    while (pieces.length <= last) pieces.push(ABSORBED);
  }
  pieces.push({ text: "", gap: readGap(source.slice(end)), spaced: false });
  return pieces;
}
