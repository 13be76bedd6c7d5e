import type { Problem, Span } from "@minigql/diagnostics";
import { START_OF_TEXT } from "../driver/derivation.js";
import type { Mismatch } from "../driver/grammar.js";
import type { Spelling } from "../lexer/keywords.js";
import { is, isAny, spanWithin, type Token } from "../lexer/token.js";
import { describeExpected } from "./expected.js";
import { fail } from "./fault.js";
import { hintAt, type Scene } from "./hints.js";
import { quote } from "./quote.js";

function describeFound(token: Token | undefined): string {
  if (!token) return "the end of the text";
  if (token.type === "string" || token.type === "number") return `the ${token.type} ${quote(token.text)}`;
  return quote(token.type === "quotedName" ? token.text.slice(1, -1) : token.text);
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
  return { code: "UnexpectedSyntax", message, hint: hintAt(scene) };
}

/** Fails with what was found, what could stand there, and the likeliest cause. */
export function reportMismatch(mismatch: Mismatch, tokens: readonly Token[], spelling: Spelling): never {
  const found: Token | undefined = tokens[mismatch.index];
  const previous: Token | undefined = tokens[mismatch.index - 1];
  const spell = (keyword: string): string => (spelling === "core" ? keyword : keyword.toUpperCase());
  const end: Span = previous ? spanWithin(previous, previous.text.length, 0) : START_OF_TEXT;
  fail(problemAt({ ...mismatch, tokens, found, previous, spelling, spell }), found?.span ?? end);
}
