import { Grammar } from "../driver/grammar.js";
import { onlyIf, type RuleAction } from "../driver/rules.js";
import type { Tables } from "../driver/tables.js";
import { actions } from "../grammar/generated/grammars.js";
import type { Spelling } from "../lexer/keywords.js";
import type { Token } from "../lexer/token.js";
import { TABLES, tokensOf } from "../read.js";

/** The numbers of a first and a last word. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

/** A token with the reading that the grammar gave it. */
export interface Word extends Range {
  /** The rule that took it. */
  readonly rule: string;
  /** What it stood for there, such as `order` or `%name`. */
  readonly terminal: string;
  readonly token: Token;
}

/** A match of a rule. Unlike a node of the syntax tree, it leaves no token out. */
export interface Phrase extends Range {
  readonly rule: string;
  readonly terminal?: undefined;
  readonly parts: readonly Part[];
}

export type Part = Word | Phrase;

/** An inner phrase comes before the one that holds it. */
export interface Phrasing {
  readonly words: Word[];
  readonly phrases: Phrase[];
}

/**
 * Reads a sound program as phrases, by running the dialect's own grammar with other actions. Only a rule of `kept`
 * makes a phrase. The parts of any other go to the phrase around it, so that a list is flat.
 */
export function phrasesOf(text: string, spelling: Spelling, kept: (rule: string) => boolean): Phrasing {
  const tables = TABLES[spelling]();
  const tokens = tokensOf(text, spelling);
  const numbers = new Map(tokens.map((token, number) => [token, number]));
  const { words, phrases }: Phrasing = { words: [], phrases: [] };

  const gather = (name: string, symbols: readonly number[], values: (Token | Part[])[]): Part[] => {
    // nearley names the brackets and repetitions inside a rule `rule$…`.
    const [rule] = name.split("$", 1);
    const lists = values.map((value, at): Part[] => {
      if (Array.isArray(value)) return value;
      const first = numbers.get(value) as number;
      words[first] = { rule, terminal: tables.terminals[symbols[at]], token: value, first, last: first };
      return [words[first]];
    });
    const parts = lists[0] ?? [];
    for (const list of lists.slice(1)) for (const part of list) parts.push(part);
    if (parts.length === 0 || !kept(name)) return parts;
    // A level of precedence without its operator adds nothing.
    if (parts.length === 1 && rule !== "clause" && rule !== "writtenExpression") return parts;
    const phrase = { rule, parts, first: parts[0].first, last: parts[parts.length - 1].last };
    phrases.push(phrase);
    return [phrase];
  };

  const originals = actions();
  const gatherers = tables.productions.map(([rule, action, ...symbols]): RuleAction<Token> => {
    const gatherer = (values: never[]): Part[] => gather(tables.rules[rule - tables.terminals.length], symbols, values);
    const original = originals[action];
    return typeof original === "object" ? onlyIf(original.guard, gatherer) : gatherer;
  });
  const productions: Tables["productions"] = tables.productions.map(([rule, , ...rest], at) => [rule, at, ...rest]);
  const outcome = new Grammar({ ...tables, productions }, gatherers).parse("program", tokens);
  if (!outcome.mismatch) outcome.build(text);
  return { words, phrases };
}
