export type {
  Act,
  Block,
  Body,
  CoreInstruction,
  Instruction,
  NestedQuery,
  NodeAct,
  NormalProgram,
  NormalStatement,
  PathAct,
  PathGoal,
  PathSearchAct,
  PatternAct,
  ProcedureCall,
  RelAct,
  VariableName,
} from "./instructions.js";
export { type Normalized, normalize } from "./normalize.js";
export { printInstructions } from "./print-instructions.js";
