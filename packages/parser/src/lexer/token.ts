import type { Span } from "@minigql/diagnostics";

export type TokenType = "word" | "quotedName" | "parameter" | "number" | "string" | "symbol";

/** A token as written. Whether a word is a keyword depends on where it stands, so all are of the type `word`. */
export interface SourceToken {
  readonly type: TokenType;
  readonly text: string;
  readonly span: Span;
}

/** A token as the grammar sees it. */
export interface Token extends SourceToken {
  terminals: ReadonlySet<string>;
  /** For an opening bracket, the index of the token that closes it; else, or if none does, -1. */
  closer: number;
}

const classes = new Map<string, ReadonlySet<string>>();

/** The one set for a list of terminals, which are given with spaces between them. */
export function tokenClass(terminals: string): ReadonlySet<string> {
  let found = classes.get(terminals);
  if (!found) {
    found = new Set(terminals.split(" "));
    classes.set(terminals, found);
  }
  return found;
}

export function is(token: Token | undefined, terminal: string): boolean {
  return token?.terminals.has(terminal) ?? false;
}

export function isAny(token: Token | undefined, terminals: readonly string[]): boolean {
  return terminals.some((terminal) => is(token, terminal));
}

/** The place of a part of a token, which may run over several lines. */
export function spanWithin({ text, span }: Pick<Token, "text" | "span">, offset: number, length: number): Span {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const column = lines.length === 1 ? span.column + offset : lines[lines.length - 1].length + 1;
  return { start: span.start + offset, end: span.start + offset + length, line: span.line + lines.length - 1, column };
}
