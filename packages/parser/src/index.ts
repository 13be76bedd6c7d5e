export { DIALECTS, type Dialect, type DialectRules } from "./dialects.js";
export type * from "./tree/clauses.js";
export type * from "./tree/expressions.js";
export type * from "./tree/node.js";
export type * from "./tree/patterns.js";
export type * from "./tree/program.js";
