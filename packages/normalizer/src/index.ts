export type { Block, Instruction, NormalProgram, NormalStatement } from "./instructions.js";
export { type Normalized, normalize } from "./normalize.js";
export { printInstructions } from "./print-instructions.js";
