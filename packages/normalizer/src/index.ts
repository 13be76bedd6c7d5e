export type * from "./instructions.js";
export { type Normalized, normalize, normalizeDespiteErrors } from "./normalize.js";
export { printInstructions } from "./print-instructions.js";
export { callsAny, variablesIn, walk } from "./syntax-walk.js";
