import type moo from "moo";
import { DIALECTS, type Dialect } from "../dialects.js";
import { actions, cypherTables, minigqlTables } from "../grammar/generated/grammars.js";
import { pairBrackets } from "../lexer/brackets.js";
import type { Spelling } from "../lexer/keywords.js";
import { lexerRules, terminalsOf } from "../lexer/scan.js";
import { settleSoftKeywords } from "../lexer/soft-keywords.js";
import type { Token, TokenType } from "../lexer/token.js";
import { LooseReader } from "./loose-reader.js";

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
