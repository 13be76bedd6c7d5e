import { type Diagnostic, diagnose } from "@minigql/diagnostics";
import { DIALECTS } from "../dialects.js";
import type { Spelling } from "../lexer/keywords.js";
import { type ParseOptions, parse } from "../parse.js";
import { LAYOUTS } from "./groups.js";
import { phrasesOf, type Word } from "./phrases.js";
import { piecesOf } from "./pieces.js";
import { isSameTree } from "./sameness.js";
import { STYLES } from "./spacing.js";
import { Typesetter } from "./typesetter.js";

const BYTE_ORDER_MARK = "\ufeff";

/** That of the last line which does not end inside a string or a name. */
function lineEndOf(text: string, words: readonly Word[]): string {
  let at = text.lastIndexOf("\n");
  for (const { token } of words.toReversed()) {
    if (at >= token.span.end) break;
    if (at >= token.span.start) at = text.lastIndexOf("\n", token.span.start);
  }
  return text[at - 1] === "\r" ? "\r\n" : "\n";
}

function layOut(text: string, spelling: Spelling): string {
  const phrasing = phrasesOf(text, spelling, (rule) => Object.hasOwn(LAYOUTS, rule));
  const groups = phrasing.phrases.flatMap((phrase) => LAYOUTS[phrase.rule](phrase));
  const pieces = piecesOf(text, phrasing, STYLES[spelling]);
  const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return mark + new Typesetter(pieces, groups, lineEndOf(text, phrasing.words)).set();
}

/**
 * A program in the standard layout, or its first syntax error. Only the space between tokens and the letter case of
 * keywords change. Comments, line endings, a byte-order mark and the names of columns stay.
 */
export function format(
  text: string,
  { dialect = "minigql" }: ParseOptions = {},
): { text?: string; diagnostics: Diagnostic[] } {
  const { program, diagnostics } = parse(text, { dialect });
  if (!program) return { diagnostics };
  const formatted = layOut(text, DIALECTS[dialect].spelling);
  if (formatted === text || isSameTree(program, parse(formatted, { dialect }).program))
    return { text: formatted, diagnostics };
  const message = "formatting would change the meaning of this program";
  const hint = "this is a fault in minigql; please report it with the program";
  return { diagnostics: [diagnose("syntax", { code: "InternalError", message, hint })] };
}
