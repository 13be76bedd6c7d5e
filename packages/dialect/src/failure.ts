import { diagnose, Fault, type Phase, type Problem, QueryError, type Span } from "@minigql/diagnostics";

export function fail(phase: Phase, problem: Problem, span?: Span): never {
  throw new QueryError([diagnose(phase, problem, span)]);
}

/** Fails with a mistake that shows before the program runs. */
export function reject(code: string, message: string, span: Span, hint?: string): never {
  fail("type", { code, message, hint }, span);
}

/** Gives a `Fault` its place. Anything else that was thrown goes on as it is. */
export function rethrowAt(error: unknown, phase: Phase, span?: Span): never {
  if (error instanceof Fault) fail(phase, error, span);
  throw error;
}

const LONGEST_QUOTE = 80;

/** A word of the user's, fit to stand in a message. */
export function quote(text: string): string {
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}\``;
}
