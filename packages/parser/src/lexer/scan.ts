import moo from "moo";
import { fail } from "../errors/fault.js";
import { strayCharacter, unclosed } from "../errors/lexical.js";
import { checkTokenCount } from "../errors/memory.js";
import { keywordOf, RESERVED, type Spelling } from "./keywords.js";
import { nameLength } from "./names.js";
import { Places } from "./places.js";
import { type Token, type TokenType, tokenClass } from "./token.js";

const SYMBOLS = "( . .. -> + += - * / = =~ <> != < <= > >= !";

/** Letters, digits and, for now, anything outside ASCII but space; `nameLength` has the last word. */
const WORD = "[^\\s\\0-/:-@[-^`{-\\x7f]+";
const QUOTED_NAME = "(?:`[^`]*`)+";

function stringPattern(quote: string, excluded: string): RegExp {
  const plain = `[^${quote}\\\\${excluded}]*`;
  return new RegExp(`${quote}${plain}(?:\\\\[^${excluded}]${plain})*${quote}`);
}

export function lexerRules(spelling: Spelling): moo.Rules {
  const core = spelling === "core";
  const inCore = (pattern: RegExp): RegExp[] => (core ? [pattern] : []);
  const multiline = (...match: RegExp[]): moo.Rule => ({ match: match as never, lineBreaks: true });
  return {
    // moo finds these without a regular expression, because they come first and begin no other token.
    punctuation: { match: [..."){}[],:;%^|&?"], type: () => "symbol" },
    // Cypher also counts the four ASCII separators as space.
    space: multiline(new RegExp(`[\\s${core ? "" : "\\x1c-\\x1f"}]+`)),
    comment: multiline(/\/\/[^\r\n]*/, /\/\*[\s\S]*?\*\//, ...inCore(/\(\*(?!\))[\s\S]*?\*\)/)),
    string: multiline(...['"', "'"].map((quote) => stringPattern(quote, core ? "\\r\\n" : ""))),
    quotedName: multiline(new RegExp(QUOTED_NAME)),
    parameter: multiline(new RegExp(`\\$(?:${WORD}|${QUOTED_NAME})`)),
    unclosed: [/\/\*|["'`]/, ...inCore(/\(\*(?!\))/)],
    // Letters after a number belong to it and make it invalid, except that the core reads `1or` as two tokens.
    number: [
      ...inCore(new RegExp(`\\d+(?=(?:${RESERVED.core.join("|")})\\b)`)),
      /(?:\d+\.\d+|\.\d+|\d+)(?:[eE][+-]\d)?\w*/,
    ],
    word: new RegExp(WORD),
    symbol: SYMBOLS.split(" "),
    stray: moo.error,
  };
}

const lexers: Partial<Record<Spelling, moo.Lexer>> = {};

/** `%word` is any label or attribute, `%name` is not reserved, and `%variable` may also stand in an expression. */
const NAME = "%word %name %variable";

const LITERALS = { quotedName: NAME, parameter: "%parameter", number: "%number", string: "%string" };

export function terminalsOf(type: TokenType, text: string, spelling: Spelling): string {
  if (type === "symbol") return text;
  if (type !== "word") return LITERALS[type];
  const keyword = keywordOf(text, spelling);
  if (keyword === undefined) return NAME;
  return `${keyword} ${RESERVED[spelling].includes(keyword) ? "%word" : NAME}`;
}

/** How much of a token is sound; the character after that belongs in no token. */
function soundLength(type: string | undefined, text: string): number {
  if (type === "stray") return 0;
  if (type === "word") return nameLength(text);
  if (type === "parameter" && text[1] !== "`") return nameLength(`_${text.slice(1)}`);
  return text.length;
}

/** The tokens of a text, without space and comments. Fails at the first character that makes no token. */
export function* scan(source: string, spelling: Spelling): Generator<Token> {
  lexers[spelling] ??= moo.compile(lexerRules(spelling));
  const lexer = lexers[spelling].reset(source);
  const places = new Places(source);
  let count = 0;
  for (let match = lexer.next(); match; match = lexer.next()) {
    const { text, offset } = match;
    if (match.type === "space" || match.type === "comment") continue;
    if (match.type === "unclosed") fail(unclosed(text, spelling), places.span(offset, text.length));
    const sound = soundLength(match.type, text);
    if (sound < text.length) {
      const [character] = text.slice(sound, sound + 2);
      fail(strayCharacter(character), places.span(offset + sound, character.length));
    }
    checkTokenCount(++count);
    const type = match.type as TokenType;
    const terminals = tokenClass(terminalsOf(type, text, spelling));
    yield { type, text, span: places.span(offset, text.length), terminals, closer: -1 };
  }
}
