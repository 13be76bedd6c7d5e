import { type Diagnostic, isError, type Problem } from "./diagnostic.js";
import { withoutPasswords } from "./passwords.js";
import { describePlace } from "./render.js";

/** How a query, an import or an export fails. */
export class QueryError extends Error {
  override readonly name: string = "QueryError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(given: readonly Diagnostic[]) {
    const diagnostics = given.map(withoutPasswords);
    super(diagnostics.filter(isError).map(summarize).join("\n"));
    this.diagnostics = diagnostics;
  }
}

function summarize(diagnostic: Diagnostic): string {
  const place = describePlace(diagnostic);
  return [place && `${place}:`, diagnostic.message, diagnostic.hint && `(${diagnostic.hint})`]
    .filter(Boolean)
    .join(" ");
}

/** Thrown by code that knows what is wrong but not where. The caller that knows the place makes it a diagnostic. */
export class Fault extends Error implements Problem {
  override readonly name: string = "Fault";
  readonly code: string;
  readonly hint?: string;

  constructor(code: string, message: string, hint?: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}
