import { diagnose, Fault, QueryError, type Span } from "@minigql/diagnostics";
import { STOPS } from "./clock.js";

/** An error with its place in the query, unless it has one already. */
export function located(error: unknown, span: Span): unknown {
  if (error instanceof Fault) return new QueryError([diagnose("runtime", error, span)]);
  // JavaScript's own limits on the length of a string or an array, the size of a map, and the depth of a value.
  if (!(error instanceof RangeError)) return error;
  const problem = { code: "ValueTooLarge", message: `a value is too large or too deeply nested (${error.message})` };
  return new QueryError([diagnose("runtime", problem, span)]);
}

/** The result of work that is only a shortcut, or nothing if the query's values make it fail. */
export function tentatively<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    const code =
      error instanceof QueryError ? error.diagnostics[0].code : error instanceof Fault ? error.code : undefined;
    if (code === undefined || STOPS.includes(code)) throw error;
    return undefined;
  }
}

export function withPlace<Result>(span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw located(error, span);
  }
}
