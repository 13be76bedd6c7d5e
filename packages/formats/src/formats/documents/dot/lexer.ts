import { type Lexer, matchEnd } from "../syntax/tokens.js";

const BLANK = /\s+|(?:#|\/\/).*/y;
const EDGE_MARK = /-[->]/y;
const WORD = /-?[\w.\u0080-\uffff]+/y;

function endOfQuoted(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '"') return at + 1;
    if (text[at] === "\\") at++;
  }
  return -1;
}

function endOfHtml(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === "<") depth++;
    else if (text[at] === ">" && --depth === 0) return at + 1;
  }
  return -1;
}

export const lexDot: Lexer = (text, start) => {
  if (text[start] === '"') return ["quoted", endOfQuoted(text, start)];
  if (text[start] === "<") return ["html", endOfHtml(text, start)];
  if (text.startsWith("/*", start)) {
    const close = text.indexOf("*/", start + 2);
    return ["blank", close < 0 ? -1 : close + 2];
  }
  const blankEnd = matchEnd(BLANK, text, start);
  if (blankEnd >= 0) return ["blank", blankEnd];
  const wordEnd = matchEnd(WORD, text, start);
  return wordEnd >= 0 ? ["word", wordEnd] : ["mark", Math.max(matchEnd(EDGE_MARK, text, start), start + 1)];
};
