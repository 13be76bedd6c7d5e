import { diagnose, type Problem, QueryError } from "@minigql/diagnostics";

const REPLACEMENT = "\ufffd";

/** UTF-16 shows in its byte-order mark, or else in the zero that is one half of each ASCII character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return "utf-8";
}

export function placeAt(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

function refusal(problem: Problem, place: { file: string; line?: number; column?: number }): QueryError {
  return new QueryError([{ ...diagnose("input", problem), ...place }]);
}

/** The text of a program, without a byte-order mark. A code page is never guessed: that could change a string. */
export function decodeProgram(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  const isDamaged = text.includes(REPLACEMENT) && !isValid(bytes, encoding);
  if (text.includes("\0") || (isDamaged && /[^\P{Cc}\s]/u.test(text))) {
    throw refusal({ code: "NotText", message: "the file holds binary data, not a program" }, { file });
  }
  if (!isDamaged) return text;
  const message = `the text here is not valid ${encoding.toUpperCase()}`;
  const place = { file, ...placeAt(text, text.indexOf(REPLACEMENT)) };
  throw refusal({ code: "InvalidEncoding", message, hint: "save the file as UTF-8" }, place);
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A new text for a program, in the encoding of its old bytes, and with a byte-order mark if they have one. */
export function encodeLike(bytes: Uint8Array, text: string): Uint8Array {
  const encoding = encodingOf(bytes);
  const hasMark = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes.subarray(0, 4)).startsWith("\ufeff");
  const encoded = Buffer.from(hasMark ? `\ufeff${text}` : text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? encoded.swap16() : encoded;
}
