export type { Environment, Field, Input, ProcedureSignature } from "./environment.js";
export { type Parameter, parameterAt, type Signature } from "./functions/signature.js";
export {
  AGGREGATES,
  type AggregateName,
  FUNCTION_GROUPS,
  FUNCTIONS,
  type FunctionName,
  findAggregate,
  findFunction,
} from "./functions/table.js";
export { wrongArgument } from "./rules/calls/argument-has-kind.js";
export { rowCountProblem } from "./rules/projections/row-count-is-natural.js";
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
export { typeOfValue } from "./types/type-of-value.js";
