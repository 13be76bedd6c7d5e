import { diagnose, Fault, QueryError, type Span } from "@minigql/diagnostics";

const USUAL_HINT = "the embedded engine runs it: open the graph's files, or a `.mgdb` file";

/** `subject` is what SQL could not answer exactly as the embedded engine does. */
export function unsupported(subject: string, hint: string = USUAL_HINT): Fault {
  return new Fault("UnsupportedOnPostgres", `${subject} cannot run on PostgreSQL`, hint);
}

/** Gives a refusal the place of the innermost part of the query that was being compiled. */
export function at<Result>(span: Span, compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    throw error instanceof Fault ? new QueryError([diagnose("type", error, span)]) : error;
  }
}
