export type { Dialect } from "./dialects.js";
export { format } from "./format/format.js";
export type { SourceToken as Token, TokenType } from "./lexer/token.js";
export { type ParseOptions, parse, tokenize } from "./parse.js";
export { printExpression } from "./print/expressions.js";
export { printName } from "./print/names.js";
export { printProgram } from "./print/program.js";
export type * from "./tree/index.js";
