// For minigql's own packages. Unlike the main entry, it may change in any release.
export { compareCodePoints } from "./code-points.js";
export { fail, quote, reject, rethrowAt } from "./failure.js";
export type * from "./index.js";
export type { Host, Language, LaterStage, Printed } from "./language.js";
export { type Bindings, LoweredQuery } from "./lowering/lowered-query.js";
export { type Column, SyntaxBuilder } from "./lowering/syntax-builder.js";
export { StandaloneInterpreter } from "./standalone/standalone-interpreter.js";
