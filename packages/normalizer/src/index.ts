export type * from "./instructions.js";
export { type Normalized, normalize } from "./normalize.js";
export { printInstructions } from "./print-instructions.js";
export { callsAny, variablesIn, walk } from "./syntax-walk.js";
