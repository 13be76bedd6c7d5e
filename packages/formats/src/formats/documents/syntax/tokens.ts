import type { Fault } from "@minigql/diagnostics";
import { formatValue } from "@minigql/graph";
import { located } from "../../../faults.js";
import type { Loader } from "../../../load/loader.js";
import type { Source } from "../../../sources/source.js";
import { TextWindow } from "../../../text/window.js";
import { malformed } from "../reading/drafts.js";

const [LF, CR] = [10, 13];

export interface Token {
  /** A `blank` is space or a comment, and never reaches a parser. */
  readonly kind: "blank" | "word" | "quoted" | "html" | "mark" | "end";
  /** As written, with any quotes. */
  readonly text: string;
  readonly line: number;
}

/** The kind and the end of the token at a position. The end is -1 if the text lacks what would close the token. */
export type Lexer = (text: string, start: number) => readonly [Token["kind"], number];

/** A parser that takes each token from a `yield`, so that it need not wait for the file itself. */
export type Parsing<Result = void> = Generator<void, Result, Token>;

export function countLineEnds(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) count++;
  }
  return count;
}

/** Where a sticky pattern's match ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The text between a token's first and last character, with LF for each line end. */
export function innerText({ text }: Token): string {
  return text.slice(1, -1).replace(/\r\n?/g, "\n");
}

export function unexpected({ kind, text }: Token, expected: string): Fault {
  const found = kind === "end" ? "the file ends" : `found ${formatValue(text.slice(0, 40))}`;
  return malformed(`expected ${expected}, but ${found}`);
}

/** Feeds a file's tokens to a parser until it returns. */
export async function parseTokens(source: Source, loader: Loader, lexer: Lexer, parser: Parsing): Promise<void> {
  const window = new TextWindow(loader.readText(source));
  let line = 1;
  try {
    parser.next();
    while (await window.refill()) {
      const { text, isLast } = window;
      while (window.position < text.length) {
        const start = window.position;
        const [kind, end] = lexer(text, start);
        if (!isLast && (end < 0 || end >= text.length)) break;
        if (end < 0) throw malformed(`the ${kind === "blank" ? "comment" : "string"} that starts here is never closed`);
        if (kind !== "blank" && parser.next({ kind, text: text.slice(start, end), line }).done) return;
        line += countLineEnds(text, start, end);
        window.position = end;
      }
    }
    parser.next({ kind: "end", text: "", line });
  } catch (error) {
    throw located(error, { file: source.name, line });
  } finally {
    await window.close();
  }
}
