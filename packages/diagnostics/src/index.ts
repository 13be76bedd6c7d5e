export { type Diagnostic, diagnose, isError, type Phase, type Problem, type Severity } from "./diagnostic.js";
export { Fault, QueryError } from "./errors.js";
export { type RenderOptions, renderDiagnostic } from "./render.js";
export type { Span } from "./span.js";
export { didYouMean } from "./suggest.js";
