export type { Environment, Field, Input, ProcedureSignature } from "./environment.js";
export { parameterAt, wrongArgument } from "./expressions/calls.js";
export type { Parameter, Signature } from "./functions/signature.js";
export {
  AGGREGATES,
  type AggregateName,
  FUNCTION_GROUPS,
  FUNCTIONS,
  type FunctionName,
  findAggregate,
  findFunction,
} from "./functions/table.js";
export { rowCountProblem } from "./instructions/paging.js";
export { type Checked, declarationsOf, inferTypes, typecheck } from "./typecheck.js";
export * from "./typed/instructions.js";
export * from "./typed/path-search.js";
export { printVariable } from "./typed/print-term.js";
export { Printer, printTyped } from "./typed/printer.js";
export {
  conjunctsOf,
  labelCondition,
  readVariable,
  someTerm,
  type Term,
  type TermOf,
  type Variable,
  variablesOf,
} from "./typed/terms.js";
export { isNullable, printType, type Type } from "./types/type.js";
