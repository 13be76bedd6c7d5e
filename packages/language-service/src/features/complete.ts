import { QueryError } from "@minigql/diagnostics";
import { MADE_UP_NAME, type Piece } from "@minigql/parser/internal/editing";
import { analyse, mentionAt, touches, withoutComments } from "../analysis.js";
import { applyEdits, type Document, type Kind, type Range } from "../document.js";
import type { Language } from "../languages/language.js";
import { languageOf } from "../languages/languages.js";
import type { Candidate, Mention } from "../names/mention.js";

export interface Completion {
  readonly label: string;
  /** The name as it must be written, which takes the place of `start` to `end`. */
  readonly insert: string;
  readonly kind: Kind;
  readonly detail?: string;
}

export interface Completions extends Range {
  /** The likeliest come first. */
  readonly items: Completion[];
}

const PROSE = ["comment", "string", "badString", "regex", "unclosed", "number", "integer", "int"];

/** The word that is being typed, which may be empty. There is none in a comment or a literal. */
function wordAt(pieces: readonly Piece[], offset: number, language: Language): Range | undefined {
  const piece = pieces.find(({ span }) => span.start < offset && offset <= span.end);
  const isWord = ({ type, text }: Piece): boolean => language.nameTypes.includes(type) || text === "$";
  if (piece?.type === "unclosed" && piece.text.startsWith("`")) return { start: piece.span.start, end: offset };
  if (piece && isWord(piece)) return { start: piece.span.start, end: piece.span.end };
  if (piece && PROSE.includes(piece.type)) return undefined;
  return { start: offset, end: offset };
}

/** Keywords follow the letter case of what is typed, or else that of the text's other keywords. */
function inFittingCase(keyword: string, typed: string, before: readonly Piece[], { keywordCase }: Language): string {
  if (!keywordCase || keyword !== keyword.toLowerCase()) return keyword;
  const model =
    typed || before.findLast(({ text, terminals }) => terminals.has(text.toLowerCase()) && /^\w/.test(text))?.text;
  const isUpper = model ? /^[A-Z]/.test(model) : keywordCase === "upper";
  return isUpper ? keyword.toUpperCase() : keyword;
}

/** Of a name with dots, only the last part is being typed. */
function namesFor(mention: Mention, lead: string): Candidate[] {
  return (mention.candidates?.() ?? [])
    .filter(({ name }) => !name.includes(MADE_UP_NAME) && name.toLowerCase().startsWith(lead.toLowerCase()))
    .map((candidate) => ({ ...candidate, name: candidate.name.slice(lead.length) }));
}

/** A statement past the parser's limits counts as a mistake. */
function expectedAtLast(tokens: readonly Piece[], { reader, endsStatement }: Language): Set<string> | undefined {
  try {
    return reader.expectedAtLast(tokens.slice(tokens.findLastIndex(endsStatement) + 1));
  } catch (error) {
    if (error instanceof QueryError) return undefined;
    throw error;
  }
}

/** Reads the text with a name in place of the word, and asks what else could stand there. */
function candidatesAt(document: Document, word: Range, typed: string): Candidate[] {
  const standIn = `${typed.startsWith("$") ? "$" : ""}${MADE_UP_NAME} `;
  const analysis = analyse({ ...document, text: applyEdits(document.text, [{ ...word, text: standIn }]) });
  const { language, pieces } = analysis;
  const tokens = withoutComments(pieces).filter(({ span }) => span.start <= word.start);
  // After a mistake, anything may be meant.
  const expected = expectedAtLast(tokens, language);
  const isExpected = (terminal: string): boolean => expected?.has(terminal) ?? true;
  const mention = [...(tokens.at(-1)?.terminals ?? [])].some(isExpected)
    ? mentionAt(analysis, word.start + 1)
    : undefined;
  const takesKeyword =
    mention === undefined || mention.kind === "variable" || !/^[.:]$/.test(tokens.at(-2)?.text ?? "");
  const keywords = takesKeyword ? language.reader.keywords().filter(isExpected) : [];
  return [
    ...(mention ? namesFor(mention, document.text.slice(mention.start, word.start)) : []),
    ...keywords.map((name): Candidate => ({ name: inFittingCase(name, typed, tokens, language), kind: "keyword" })),
  ];
}

/** The words that can stand at the offset, and begin with what is typed there in any letter case. */
export function complete(document: Document, offset: number): Completions {
  const language = languageOf(document.dialect);
  const word = wordAt(language.reader.pieces(document.text), offset, language);
  if (!word || !touches({ start: 0, end: document.text.length }, offset))
    return { start: offset, end: offset, items: [] };
  const typed = document.text.slice(word.start, offset);
  const prefix = typed.replace(/^[`"]|[`"]$/g, "").toLowerCase();
  const items = new Map<string, Completion>();
  for (const { name, kind, detail } of candidatesAt(document, word, typed)) {
    const key = kind === "keyword" || kind === "function" ? name.toLowerCase() : name;
    if (!name.toLowerCase().startsWith(prefix) || items.has(key)) continue;
    const insert = kind === "keyword" ? name : language.spell(name, kind);
    if (insert !== undefined) items.set(key, { label: name, insert, kind, ...(detail && { detail }) });
  }
  return { ...word, items: [...items.values()] };
}
