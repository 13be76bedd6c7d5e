export type * from "./clauses.js";
export type * from "./expressions.js";
export type * from "./node.js";
export type * from "./patterns.js";
export type * from "./program.js";
