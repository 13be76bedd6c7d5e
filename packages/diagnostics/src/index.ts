export { type Diagnostic, diagnose, isError, type Phase, type Problem, type Severity } from "./diagnostic.js";
export { Fault, QueryError } from "./errors.js";
export { withoutPasswords } from "./passwords.js";
export { printable } from "./printable.js";
export { type RenderOptions, renderDiagnostic } from "./render.js";
export { type Span, spanning } from "./span.js";
export { closestName, didYouMean } from "./suggest.js";
