import { Reader } from "@minigql/parser/internal";
import { actions, pgTables } from "../grammar/generated/grammars.js";
import type { Script } from "./tree.js";

export function createReader(): Reader<Script> {
  return new Reader({
    lexer: {
      space: /[ \t]+/,
      newline: { match: /\r\n?|\n/, lineBreaks: true },
      comment: /#[^\r\n]*/,
      quoted: /"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*"(?![^ \t\r\n])/,
      joined: /"[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*"[^ \t\r\n]+/,
      word: /[^" \t\r\n][^ \t\r\n]*/,
    },
    terminalsOf: (type) => `%${type === "quoted" ? "word" : type}`,
    tables: pgTables(),
    actions: actions(),
    phrases: {},
    // Any other line of words follows the grammar.
    reword: ({ found }) => ({
      code: "UnexpectedSyntax",
      ...(found?.type === "joined"
        ? { message: "a blank must follow a closing quote", hint: 'write a quote inside a word as `\\"`' }
        : { message: "this quote is not closed", hint: 'end the word with `"` on the same line' }),
    }),
  });
}
