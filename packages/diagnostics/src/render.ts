import type { Diagnostic } from "./diagnostic.js";
import { printable } from "./printable.js";

export interface RenderOptions {
  /** The text that the diagnostic points into. With it, the line is shown and marked. */
  readonly source?: string;
  readonly color?: boolean;
  /** Whether the headline begins with the phase, as in `type error`. */
  readonly namesPhase?: boolean;
  /** How many terminal cells a text takes. The default counts one per character. */
  readonly measure?: (text: string) => number;
}

const CONTEXT = 60;
const STYLES = { error: "1;31", warning: "1;33", strong: "1", gutter: "34" } as const;

export function describePlace({ file, line, column }: Diagnostic): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

/** The part of a line around the fault: what stands before it, the fault, and what follows. */
function excerpt(text: string, start: number, length: number): string[] {
  const end = start + Math.min(length, 2 * CONTEXT);
  const before = (start > CONTEXT ? "…" : "") + text.slice(Math.max(0, start - CONTEXT), start);
  const after = text.slice(end, end + CONTEXT) + (text.length > end + CONTEXT ? "…" : "");
  return [before, text.slice(start, end), after].map((part) => printable(part.replaceAll("\t", "  ")));
}

/** A diagnostic as a person reads it: headline, place, code frame and hint. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { severity, code, message, hint, line, column, length = 1 } = diagnostic;
  const { source, color, measure = (text: string): number => [...text].length } = options;
  const paint = (style: keyof typeof STYLES, text: string): string =>
    color ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text;
  const margin = " ".repeat(String(line ?? "").length);
  const kind = options.namesPhase ? `${diagnostic.phase} ${severity}` : severity;
  const lines = [`${paint(severity, `${kind}[${code}]`)}: ${paint("strong", printable(message))}`];

  const place = describePlace(diagnostic);
  if (place) lines.push(`${margin}${paint("gutter", "-->")} ${printable(place)}`);
  const text = line === undefined ? undefined : source?.replace(/^\ufeff/, "").split(/\r\n?|\n/, line)[line - 1];
  if (text !== undefined && column !== undefined) {
    const [before, fault, after] = excerpt(text, column - 1, length);
    const marks = " ".repeat(measure(before)) + paint(severity, "^".repeat(Math.max(1, measure(fault))));
    const bar = paint("gutter", `${margin} |`);
    lines.push(bar, `${paint("gutter", `${line} |`)} ${before}${fault}${after}`.trimEnd(), `${bar} ${marks}`);
  }
  if (hint !== undefined) lines.push(`${margin} ${paint("gutter", "=")} hint: ${printable(hint)}`);
  return lines.join("\n");
}
