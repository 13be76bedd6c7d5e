// For minigql's own packages. Unlike the main entry, it may change in any release.

export { parameterAt, type Signature } from "./functions/signature.js";
export {
  AGGREGATES,
  type AggregateName,
  FUNCTION_GROUPS,
  FUNCTIONS,
  type FunctionName,
  findAggregate,
  findFunction,
} from "./functions/table.js";
export * from "./index.js";
export { inferTypes } from "./infer-types.js";
export { wrongArgument } from "./rules/calls/argument-has-kind.js";
export { rowCountProblem } from "./rules/projections/row-count-is-natural.js";
export { declarationsOf } from "./typecheck.js";
export {
  type Action,
  type AggregateCall,
  type Connection,
  changesData,
  isMatching,
  type Matching,
  type SortKey,
  someInstruction,
  type TypedBlock,
  type TypedInstruction,
  writes,
} from "./typed/instructions.js";
export { type Hop, outputsOf, type PathSearch, type Segment, searchForm, termsOf } from "./typed/path-search.js";
export { printVariable } from "./typed/print-term.js";
export { Printer } from "./typed/printer.js";
export {
  conjunctsOf,
  labelCondition,
  someTerm,
  type Term,
  type TermOf,
  type Variable,
  variablesOf,
} from "./typed/terms.js";
export { isNullable } from "./types/type.js";
export { typeOfValue } from "./types/type-of-value.js";
