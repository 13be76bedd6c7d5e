import type { Dialect } from "../document.js";
import { languageOf } from "../languages/languages.js";

export interface Keywords {
  /** Each spelling that the lexer takes, or only one if it ignores case. */
  readonly words: string[];
  readonly ignoresCase: boolean;
}

/** For highlighters that cannot run the lexer. */
export function keywordsOf(dialect: Dialect): Keywords {
  const { reader, commands = [] } = languageOf(dialect);
  const keywords = reader.keywords();
  const spells = (keyword: string, written: string): boolean => reader.pieces(written)[0].terminals.has(keyword);
  const inOddCase = (word: string): string => word[0].toLowerCase() + word.slice(1).toUpperCase();
  const ignoresCase = keywords.length > 0 && keywords.every((keyword) => spells(keyword, inOddCase(keyword)));
  const spellingsOf = (keyword: string): string[] =>
    [keyword, keyword.toLowerCase(), keyword.toUpperCase()].filter((written) => spells(keyword, written));
  const words = ignoresCase ? keywords : keywords.flatMap(spellingsOf);
  return { words: [...new Set([...words, ...commands])].sort(), ignoresCase };
}
