import type { Diagnostic } from "@minigql/diagnostics";
import { closestName } from "@minigql/diagnostics/internal";
import { type Analysis, analyse, mentionAt, withoutComments } from "../analysis.js";
import type { Document, Edit, Range } from "../document.js";

export interface QuickFix {
  readonly title: string;
  readonly edits: Edit[];
}

const SUGGESTION = /(?:did you mean|^write|case-sensitive: write|^compare with) `(.+?)`(?:\?| in place of .*)?$/;

/** The place of a diagnostic in its text. One without a place is at the start. */
export function rangeOf(text: string, { line = 1, column = 1, length = 0 }: Diagnostic): Range {
  const lineBreaks = /\r\n?|\n/g;
  let lineStart = text.startsWith("\ufeff") ? 1 : 0;
  for (let passed = 1; passed < line; passed++) {
    if (!lineBreaks.test(text)) return { start: text.length, end: text.length };
    lineStart = lineBreaks.lastIndex;
  }
  const start = Math.min(lineStart + column - 1, text.length);
  return { start, end: Math.min(start + length, text.length) };
}

/** A diagnostic may cover more than the misspelt word, or stand a token or two after it. */
function respell(text: string, analysis: Analysis, fault: Range, meant: string): Edit | undefined {
  const tokens = withoutComments(analysis.pieces);
  const within = tokens.filter(({ span }) => span.start >= fault.start && span.end <= fault.end);
  const before = tokens.filter(({ span }) => span.end <= fault.start).slice(-2);
  for (const { span } of [...within.toReversed(), ...before.toReversed()]) {
    const mention = mentionAt(analysis, span.start);
    const isName = mention !== undefined && mention.end >= span.end;
    const { start, end } = isName ? mention : span;
    const quote = /^["']/.exec(text.slice(start, end))?.[0];
    const written = isName ? mention.name : text.slice(start + (quote ? 1 : 0), end - (quote ? 1 : 0));
    if (closestName(written, [meant]) === undefined) continue;
    if (quote && !isName) return { start, end, text: quote + meant.replace(/["'\\]/g, "\\$&") + quote };
    const isKeyword = analysis.language.reader.keywords().some((word) => word.toLowerCase() === meant.toLowerCase());
    const spelt = isName && !isKeyword ? analysis.language.spell(meant, mention.kind) : meant;
    return spelt === undefined ? undefined : { start, end, text: spelt };
  }
  return undefined;
}

/** An operator of another language, such as `&&`, gives way to this one's. */
function replaceOperator(text: string, fault: Range, meant: string): Edit {
  let { start, end } = fault;
  const written = text.slice(start, end);
  if (/^[&|]$/.test(written)) {
    if (text[start - 1] === written) start--;
    else if (text[end] === written) end++;
  }
  const gap = (neighbour = " "): string => (/^\w/.test(meant) && /\S/.test(neighbour) ? " " : "");
  return { start, end, text: gap(text[start - 1]) + meant + gap(text[end]) };
}

/** The edits that do what the diagnostic's hint suggests. */
export function quickFixes(document: Document, diagnostic: Diagnostic): QuickFix[] {
  const { text } = document;
  const meant = SUGGESTION.exec(diagnostic.hint ?? "")?.[1];
  if (meant === undefined || diagnostic.line === undefined) return [];
  const fault = rangeOf(text, diagnostic);
  const isReplacement = diagnostic.phase === "syntax" && /^(?:did you mean|compare with)/.test(diagnostic.hint ?? "");
  const edit =
    respell(text, analyse(document), fault, meant) ?? (isReplacement ? replaceOperator(text, fault, meant) : undefined);
  return edit ? [{ title: `Change to \`${meant}\``, edits: [edit] }] : [];
}
