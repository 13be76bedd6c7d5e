import type moo from "moo";
import { DIALECTS, type Dialect } from "../dialects.js";
import type { Mismatch } from "../driver/grammar.js";
import { diagnosticsOf } from "../errors/fault.js";
import { checkLimits } from "../errors/limits.js";
import { actions, cypherTables, minigqlTables } from "../grammar/generated/grammars.js";
import { pairBrackets } from "../lexer/brackets.js";
import type { Spelling } from "../lexer/keywords.js";
import { lexerRules, terminalsOf } from "../lexer/scan.js";
import { settleSoftKeywords } from "../lexer/soft-keywords.js";
import { spanWithin, type Token, type TokenType } from "../lexer/token.js";
import type { Program, Statement } from "../tree/program.js";
import { closingOf } from "./closing.js";
import { LooseReader, type Piece } from "./loose-reader.js";

export interface LooseProgram {
  /** A name or a literal that had to be made up has an empty span. */
  readonly program: Program;
  /** The tokens that the tree was built from, with one list for each statement. */
  readonly tokens: readonly (readonly Piece[])[];
  /** Whether nothing had to be made up or left out. */
  readonly isIntact: boolean;
}

const CLAUSE_OPENERS =
  "match optional where with return unwind create merge set remove delete detach call foreach load union".split(" ");

const MADE_UP: Readonly<Record<string, string>> = {
  "%word": "_",
  "%name": "_",
  "%variable": "_",
  "%number": "1",
  "%string": '""',
  "%parameter": "$_",
  "%divider": "|",
};

const MOST_INSERTED = 4;
const MOST_REPAIRS = 12;
/** Each repair parses the statement again, so a long one is only cut at its first mistake. */
const LONGEST_REPAIRED = 5000;

function createReader(spelling: Spelling): LooseReader {
  const openComment = spelling === "core" ? /(?:\/\*|\(\*(?!\)))[\s\S]*/ : /\/\*[\s\S]*/;
  const unclosed = { match: [openComment, /["'`][^\r\n]*/] as never, lineBreaks: true } satisfies moo.Rule;
  return new LooseReader({
    lexer: { ...lexerRules(spelling), unclosed },
    terminalsOf: (type, text) => terminalsOf(type as TokenType, text, spelling),
    tables: spelling === "core" ? minigqlTables() : cypherTables(),
    actions: actions(),
    prepare(pieces) {
      const tokens = pieces.map((piece) => ({ ...piece, closer: -1 }) as Token);
      settleSoftKeywords(tokens, spelling);
      pairBrackets(tokens);
      return tokens;
    },
  });
}

const readers: Partial<Record<Spelling, LooseReader>> = {};

export function looseReaderOf(dialect: Dialect): LooseReader {
  const { spelling } = DIALECTS[dialect];
  readers[spelling] ??= createReader(spelling);
  return readers[spelling];
}

/** Fills a small gap if that lets the text go on. Otherwise closes what is open, and goes on at the next clause. */
function repair(
  tokens: readonly Piece[],
  { index, expected }: Mismatch,
  reader: LooseReader,
  goesOn: boolean,
): Piece[] {
  const [head, tail] = [tokens.slice(0, index), goesOn ? tokens.slice(index) : []];
  const last = head.at(-1);
  const span = last ? spanWithin(last, last.span.end - last.span.start, 0) : tokens[0].span;
  const written = closingOf(expected, reader.tables).map((terminal) => MADE_UP[terminal] ?? terminal);
  const closing = reader.pieces(written.join(" ")).map((piece) => ({ ...piece, span }));
  for (let count = 1; tail.length > 0 && count <= Math.min(closing.length, MOST_INSERTED); count++) {
    const filled = [...head, ...closing.slice(0, count), ...tail];
    const { mismatch } = reader.parse(filled);
    if (!mismatch || mismatch.index > index + count) return filled;
  }
  const next = tail.findIndex(
    ({ terminals }, at) => (at > 0 || closing.length > 0) && CLAUSE_OPENERS.some((word) => terminals.has(word)),
  );
  return [...head, ...closing, ...(next < 0 ? [] : tail.slice(next))];
}

function readStatement(
  written: readonly Piece[],
  text: string,
  reader: LooseReader,
): { statements: Statement[]; tokens: readonly Piece[] } | undefined {
  const repairs = written.length > LONGEST_REPAIRED ? 0 : MOST_REPAIRS;
  try {
    for (let tokens = written, round = 0; round <= repairs + 1; round++) {
      const outcome = reader.parse(tokens);
      if (!outcome.mismatch) {
        const statements = outcome.build(text) as Statement[];
        checkLimits(statements);
        return { statements, tokens };
      }
      tokens = repair(tokens, outcome.mismatch, reader, round < repairs);
    }
  } catch (error) {
    // A limit or a bad literal costs only its own statement.
    diagnosticsOf(error);
  }
  return undefined;
}

/** A tree for any text. Of a statement with mistakes, it has as much as can be read. */
export function parseLoosely(text: string, dialect: Dialect): LooseProgram {
  const reader = looseReaderOf(dialect);
  const written: Piece[][] = [[]];
  for (const piece of reader.pieces(text)) {
    if (piece.text === ";") written.push([]);
    else if (piece.type !== "comment") written[written.length - 1].push(piece);
  }
  const nonEmpty = written.filter((tokens) => tokens.length > 0);
  const read = nonEmpty.map((tokens) => readStatement(tokens, text, reader));
  return {
    program: { dialect, statements: read.flatMap((part) => part?.statements ?? []) },
    tokens: read.map((part) => part?.tokens ?? []),
    isIntact: read.every((part, at) => part?.tokens === nonEmpty[at]),
  };
}
