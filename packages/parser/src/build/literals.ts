import type { Span } from "@minigql/diagnostics";
import { fail } from "../errors/fault.js";
import { quote } from "../errors/quote.js";
import { spanWithin, type Token } from "../lexer/token.js";

const INTEGER = /^(?:0|[1-9]\d*|0[xX][\da-fA-F]+|0o[0-7]+)$/;
const FLOAT = /^(?:\d*\.\d+(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)$/;

/** An int's range is checked later, when its sign is known. */
export function number({ text, span }: Token): bigint | number {
  if (INTEGER.test(text)) return BigInt(text);
  if (!FLOAT.test(text)) {
    const hint = /^0\d+$/.test(text)
      ? "leave out the leading zero, or write `0o` before an octal number"
      : "numbers look like `42`, `1.5`, `2e-3`, `0x2A` or `0o52`";
    fail({ code: "InvalidNumberLiteral", message: `${quote(text)} is not a number`, hint }, span);
  }
  const value = Number(text);
  if (!Number.isFinite(value)) {
    const hint = "a float reaches up to about 1.8e308";
    fail({ code: "FloatingPointOverflow", message: `${quote(text)} is too large for a float`, hint }, span);
  }
  return value;
}

const ESCAPE = /\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|[\s\S])/g;
const ESCAPED: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  "/": "/",
  "\\": "\\",
  "'": "'",
  '"': '"',
};
const LAST_CODE_POINT = 0x10ffff;

function decode(sequence: string): string | undefined {
  if (sequence.length === 2) return ESCAPED[sequence[1]];
  const point = Number.parseInt(sequence.slice(2), 16);
  return point <= LAST_CODE_POINT ? String.fromCodePoint(point) : undefined;
}

function badEscape(sequence: string, span: Span): never {
  const backslash = "write `\\\\` for a backslash";
  if (sequence[1].toLowerCase() !== "u") {
    fail({ code: "UnexpectedSyntax", message: `${quote(sequence)} is not an escape`, hint: backslash }, span);
  }
  const message = "`\\u` needs four hexadecimal digits, and `\\U` eight that name a character";
  fail({ code: "InvalidUnicodeLiteral", message, hint: backslash }, span);
}

export function string(token: Token): string {
  return token.text
    .slice(1, -1)
    .replace(
      ESCAPE,
      (sequence: string, offset: number) =>
        decode(sequence) ?? badEscape(sequence, spanWithin(token, offset + 1, sequence.length)),
    );
}
