import type { Diagnostic } from "./diagnostic.js";

/** A password that is not percent-coded may hold any character, so all is hidden up to the last `@`. */
const IN_FRONT = /(postgres(?:ql)?:\/+[^:/\s]*:).*@/gi;
const AS_PARAMETER = /(postgres(?:ql)?:\/\S*?password=)[^\s`]*/gi;

function hidden(text: string): string {
  return /postgres/i.test(text) ? text.replace(IN_FRONT, "$1…@").replace(AS_PARAMETER, "$1…") : text;
}

/** A server's URL that was given in the wrong place would be quoted like any other word. */
export function withoutPasswords(diagnostic: Diagnostic): Diagnostic {
  const { message, hint, file } = diagnostic;
  return {
    ...diagnostic,
    message: hidden(message),
    ...(hint !== undefined && { hint: hidden(hint) }),
    ...(file !== undefined && { file: hidden(file) }),
  };
}
