import type { Span } from "./span.js";

export type Severity = "error" | "warning";

/** `input` is about a data file or an argument; the others are about the program. */
export type Phase = "syntax" | "type" | "runtime" | "input";

/** What is wrong, before anyone says where. */
export interface Problem {
  /** PascalCase, and the openCypher TCK's name where it has one. */
  readonly code: string;
  readonly message: string;
  /** What to do about it. */
  readonly hint?: string;
}

export interface Diagnostic extends Problem {
  readonly severity: Severity;
  readonly phase: Phase;
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** How many UTF-16 code units, from the column on, are at fault. */
  readonly length?: number;
}

export function diagnose(phase: Phase, problem: Problem, span?: Span, severity: Severity = "error"): Diagnostic {
  const { code, message, hint } = problem;
  return {
    severity,
    phase,
    code,
    message,
    ...(hint !== undefined && { hint }),
    ...(span && { line: span.line, column: span.column, length: span.end - span.start }),
  };
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "error";
}
