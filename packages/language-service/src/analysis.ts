import type { Piece } from "@minigql/parser/internal/editing";
import type { Document, Range } from "./document.js";
import type { Language } from "./languages/language.js";
import { languageOf } from "./languages/languages.js";
import type { Mention } from "./names/mention.js";

/** A document as its language reads it. Both lists are in the order of the text. */
export interface Analysis {
  readonly language: Language;
  readonly pieces: readonly Piece[];
  readonly mentions: readonly Mention[];
}

const analyses = new WeakMap<Document, Analysis>();

/** The work is done once for each document object. */
export function analyse(document: Document): Analysis {
  const known = analyses.get(document);
  if (known) return known;
  const language = languageOf(document.dialect);
  const pieces = language.reader.pieces(document.text);
  const mentions = language
    .mentions(document, statementsOf(pieces, language))
    .filter(({ start, end }) => start < end)
    .sort((one, other) => one.start - other.start)
    .filter(({ start }, at, sorted) => at === 0 || sorted[at - 1].end <= start);
  const analysis = { language, pieces, mentions };
  analyses.set(document, analysis);
  return analysis;
}

function statementsOf(pieces: readonly Piece[], language: Language): Piece[][] {
  const statements: Piece[][] = [[]];
  for (const token of withoutComments(pieces)) {
    if (language.endsStatement(token)) statements.push([]);
    else statements[statements.length - 1].push(token);
  }
  return statements.filter((tokens) => tokens.length > 0);
}

export function withoutComments(pieces: readonly Piece[]): Piece[] {
  return pieces.filter(({ type }) => type !== "comment");
}

/** A cursor at either end of a range is on it. */
export function touches({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function mentionAt({ mentions }: Analysis, offset: number): Mention | undefined {
  return mentions.findLast((mention) => touches(mention, offset));
}
