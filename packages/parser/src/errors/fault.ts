import { type Diagnostic, diagnose, type Problem, QueryError, type Span } from "@minigql/diagnostics";

/** Ends the parse with one syntax error. */
export function fail(problem: Problem, span: Span): never {
  throw new QueryError([diagnose("syntax", problem, span)]);
}

/** The diagnostics of an error thrown by `fail`. Any other error is thrown on. */
export function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof QueryError) return [...error.diagnostics];
  throw error;
}
