import { diagnosticsOf as asReported, type Diagnostic } from "@minigql/diagnostics/internal";

/** The usual hints of these name flags and options, which the page does not have. */
const HINTS: ReadonlyMap<string, string> = new Map([
  ["SolverUnavailable", "the solver does not run in a browser; run this query with `minigql run`"],
  ["MissingParameter", "write the value in its place, or run this query with `minigql run --param`"],
  ["RowLimitExceeded", "add a `limit`, or use `minigql run`, which streams a result of any size"],
  ["MemoryLimitExceeded", "ask for less, or use `minigql run`, which may hold more"],
]);

/** Whatever was thrown, in the form in which a user sees it. */
export function diagnosticsOf(thrown: unknown): readonly Diagnostic[] {
  return asReported(thrown).map((found) => ({ ...found, hint: HINTS.get(found.code) ?? found.hint }));
}
