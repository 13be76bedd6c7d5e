export type { Environment, ProcedureSignature } from "./environment.js";
export { type Checked, typecheck } from "./typecheck.js";
export type { TypedInstruction, TypedStatement } from "./typed/instructions.js";
export { printTyped } from "./typed/printer.js";
export type { Term, Variable } from "./typed/terms.js";
export { printType, type Type } from "./types/type.js";
