export { type Diagnostic, QueryError } from "@minigql/diagnostics";
export { Edge, Node, Path, type ResultValue } from "@minigql/graph";
export { type Database, open } from "./database.js";
export type { SchemaReport, Subgraph } from "./describe.js";
export { DIALECT_NAMES, type Dialect, dialectOf } from "./dialects.js";
export type { QueryResult } from "./engine.js";
export type { ExplainOptions, QueryOptions } from "./options.js";
export type { ProcedureDefinition, ProcedureField } from "./procedures/definition.js";
export { parseLiteral } from "./values/literal.js";
