import type { LooseReader, Piece } from "@minigql/parser/internal/editing";
import type { Document, Kind } from "../document.js";
import type { Mention } from "../names/mention.js";

/** What the features need to know of one language. */
export interface Language {
  readonly reader: LooseReader;
  /** The tokens that can be names. */
  readonly nameTypes: readonly string[];
  /** Where a keyword may be written in either case, the usual one. */
  readonly keywordCase?: "lower" | "upper";
  /** Words that act as keywords, though the grammar does not know them. */
  readonly commands?: readonly string[];
  endsStatement(token: Piece): boolean;
  /** The names in the text, in any order. The statements come without comments, and none is empty. */
  mentions(document: Document, statements: readonly (readonly Piece[])[]): Mention[];
  /** How to write a name of that kind, if it can be written. */
  spell(name: string, kind: Kind): string | undefined;
}

export function isSemicolon({ text }: Piece): boolean {
  return text === ";";
}

/** The name itself, if it reads as one token that matches the terminal. */
export function spellPlainly(reader: LooseReader, name: string, terminal: string): string | undefined {
  const [piece] = reader.pieces(name);
  return piece?.text === name && piece.terminals.has(terminal) ? name : undefined;
}
