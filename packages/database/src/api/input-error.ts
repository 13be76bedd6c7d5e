import { diagnose, QueryError } from "@minigql/diagnostics";

/** The error for a call that is at fault, and not the query. */
export function inputError(code: string, message: string, hint?: string): QueryError {
  return new QueryError([diagnose("input", { code, message, hint })]);
}
