import { type Diagnostic, diagnose } from "./diagnostic.js";
import { Fault, QueryError } from "./errors.js";

/** Whatever was thrown, in the form in which a user sees it. */
export function diagnosticsOf(thrown: unknown): readonly Diagnostic[] {
  if (thrown instanceof QueryError) return thrown.diagnostics;
  if (thrown instanceof Fault) return [diagnose("input", thrown)];
  const hint = "this is a fault in minigql; please report it with what you ran";
  return [diagnose("runtime", { code: "InternalError", message: String(thrown), hint })];
}
