export type { Dialect } from "./dialects.js";
export { format } from "./format/format.js";
export type { SourceToken as Token } from "./lexer/token.js";
export { type ParseOptions, parse, tokenize } from "./parse.js";
export { printProgram } from "./print/program.js";
export type { Clause, Query } from "./tree/clauses.js";
export type { Expression } from "./tree/expressions.js";
export type { Pattern } from "./tree/patterns.js";
export type { Declaration, Program, Statement } from "./tree/program.js";
