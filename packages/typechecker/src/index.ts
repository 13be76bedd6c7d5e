export type { Environment, Field, Input, ProcedureSignature } from "./environment.js";
export { type Checked, typecheck } from "./typecheck.js";
export type { ResultColumn, TypedStatement } from "./typed/instructions.js";
export { printTyped } from "./typed/printer.js";
export { type ElementShape, type PlainKind, printType, type Shape, type Type } from "./types/type.js";
