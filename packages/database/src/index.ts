export { type Diagnostic, type Phase, QueryError, type Severity } from "@minigql/diagnostics";
export type { PgComparison, PgGraph, PgMatch, PgValue } from "@minigql/dialect-pg";
export {
  type Attribute,
  type AttributeType,
  Edge,
  Node,
  type NodeType,
  Path,
  type Properties,
  type RelationType,
  type Repeat,
  type ResultValue,
  type ScalarKind,
  type Schema,
  type TemporalKind,
  TemporalValue,
} from "@minigql/graph";
export type { Transaction } from "./api/calls.js";
export { type Database, open } from "./api/database.js";
export type {
  AbortSignalLike,
  ExplainOptions,
  ImportOptions,
  OpenOptions,
  QueryOptions,
  RunLimits,
  Stage,
} from "./api/options.js";
export type { QueryResult } from "./api/query-result.js";
export type { RowStream } from "./api/row-stream.js";
export type { Serialized } from "./files/export.js";
export type { GraphFile, GraphInput, GraphObjects } from "./files/inputs.js";
export { type Dialect, dialectOf } from "./languages/dialects.js";
export { type GraphologyData, toGraphology } from "./objects/graphology.js";
export type { PreparedQuery, QueryTypes, TypedName, UnknownQuery } from "./prepared/prepared-query.js";
export type { ProcedureDefinition, ProcedureField, ProcedureRows } from "./procedures/definition.js";
export { shard } from "./remote/shard.js";
export type { SchemaReport } from "./reports/schema-report.js";
export type { Subgraph } from "./reports/subgraph.js";
