import { closestName, type Problem, type Span } from "@minigql/diagnostics";
import type { Expectation, Mismatch } from "../driver/grammar.js";
import { CLOSERS } from "../lexer/brackets.js";
import { keywordOf, type Spelling } from "../lexer/keywords.js";
import { is, isAny, type Token } from "../lexer/token.js";
import { describeExpected } from "./expected.js";
import { fail } from "./fault.js";
import { quote } from "./quote.js";

/** The place where the parser stopped. */
interface Scene extends Mismatch {
  readonly tokens: readonly Token[];
  readonly found?: Token;
  readonly spelling: Spelling;
  /** A keyword as the text's author would write it. */
  spell(keyword: string): string;
}

function describeFound(token: Token | undefined): string {
  if (!token) return "the end of the text";
  if (token.type === "string" || token.type === "number") return `the ${token.type} ${quote(token.text)}`;
  return quote(token.type === "quotedName" ? token.text.slice(1, -1) : token.text);
}

function misspelling(scene: Scene, token: Token | undefined, expected: Expectation | undefined): string | undefined {
  if (token?.type !== "word" || !expected) return undefined;
  const terminals = expected.terminals();
  if (terminals.has(keywordOf(token.text, scene.spelling) ?? "")) return undefined;
  const keywords = [...terminals].filter((terminal) => /^[a-z]/.test(terminal));
  const keyword = closestName(token.text, keywords);
  return keyword && `did you mean \`${scene.spell(keyword)}\``;
}

function misspeltKeyword(scene: Scene): string | undefined {
  const here = misspelling(scene, scene.found, scene.expected);
  if (here) return `${here}?`;
  // A misspelt keyword may have passed for a name, as in `return distnct a`.
  const previous = scene.tokens[scene.index - 1];
  const before = scene.found && misspelling(scene, previous, scene.expectedBefore);
  return before && `${before} in place of ${quote(previous.text)}?`;
}

function reservedWord({ found, expected }: Scene): string | undefined {
  if (!is(found, "%word") || is(found, "%name") || !expected.terminals().has("%name")) return undefined;
  return `${describeFound(found)} is a reserved word; to use it as a name, put it in backticks`;
}

function openBracket({ tokens, index, found, expected }: Scene): string | undefined {
  const opener = tokens.findLast(
    (token, position) =>
      position < index && isAny(token, ["(", "[", "{"]) && (token.closer < 0 || token.closer >= index),
  );
  if (!opener || (found && (opener.closer >= 0 || !expected.terminals().has(CLOSERS[opener.text])))) return undefined;
  return `the \`${opener.text}\` at line ${opener.span.line}, column ${opener.span.column} is still open`;
}

function foreignOperator({ tokens, index, found, spell }: Scene): string | undefined {
  const previous = tokens[index - 1];
  if (found?.text === "=" && previous?.text === "=") return "a single `=` compares";
  const word = new Map([
    ["&", "and"],
    ["|", "or"],
    ["!", "not"],
  ]).get(found?.text ?? "");
  return word && `did you mean \`${spell(word)}\`?`;
}

function isBadRepetition({ found, expected }: Scene): boolean {
  const inEdge = expected.inside.has("edgeDetail");
  return inEdge && (isAny(found, ["..", "%number"]) || (is(found, "-") && expected.inside.has("repetition")));
}

function problemAt(scene: Scene): Problem {
  const message = `expected ${describeExpected(scene.expected, scene.spell)}, but found ${describeFound(scene.found)}`;
  if (isBadRepetition(scene)) {
    const hint = "a variable length is written `*`, `*2` or `*1..3`, with no negative bound";
    return { code: "InvalidRelationshipPattern", message, hint };
  }
  const hint = misspeltKeyword(scene) ?? openBracket(scene) ?? reservedWord(scene) ?? foreignOperator(scene);
  return { code: "UnexpectedSyntax", message, hint };
}

/** The place just after the last token. */
function endOf(tokens: readonly Token[]): Span {
  const last = tokens.at(-1);
  if (!last) return { start: 0, end: 0, line: 1, column: 1 };
  const { end, line, column } = last.span;
  const lines = last.text.split(/\r\n?|\n/);
  const lineStart = lines.length === 1 ? column : 1;
  return { start: end, end, line: line + lines.length - 1, column: lineStart + lines[lines.length - 1].length };
}

/** Fails with what was found, what could stand there, and the likeliest cause. */
export function reportMismatch(mismatch: Mismatch, tokens: readonly Token[], spelling: Spelling): never {
  const found = tokens.at(mismatch.index);
  const spell = (keyword: string): string => (spelling === "core" ? keyword : keyword.toUpperCase());
  fail(problemAt({ ...mismatch, tokens, found, spelling, spell }), found?.span ?? endOf(tokens));
}
