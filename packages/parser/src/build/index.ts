export * from "./clauses.js";
export * from "./expressions.js";
export * from "./literals.js";
export * from "./names.js";
export * from "./patterns.js";
export * from "./statements.js";
