import { Grammar, type Outcome } from "./driver/grammar.js";
import { actions, cypherTables, minigqlTables } from "./grammar/generated/grammars.js";
import { pairBrackets } from "./lexer/brackets.js";
import type { Spelling } from "./lexer/keywords.js";
import { scan } from "./lexer/scan.js";
import { settleSoftKeywords } from "./lexer/soft-keywords.js";
import type { Token } from "./lexer/token.js";

export type StartRule = "program" | "expression";

export const TABLES = { core: minigqlTables, openCypher: cypherTables };
const grammars: Partial<Record<Spelling, Grammar<Token>>> = {};

export function tokensOf(text: string, spelling: Spelling): Token[] {
  const tokens = [...scan(text, spelling)];
  settleSoftKeywords(tokens, spelling);
  pairBrackets(tokens);
  return tokens;
}

/** Runs a dialect's grammar over a text, without building the tree yet. */
export function read(text: string, spelling: Spelling, start: StartRule): { tokens: Token[]; outcome: Outcome } {
  const tokens = tokensOf(text, spelling);
  grammars[spelling] ??= new Grammar(TABLES[spelling](), actions());
  return { tokens, outcome: grammars[spelling].parse(start, tokens) };
}
