export { createLanguage } from "./language.js";
export { createFunctions } from "./library/functions.js";
export type { PgComparison, PgGraph, PgMatch, PgValue } from "./library/pg-graph.js";
