// Compiles only while the types of the library's signatures can be named, and what is internal cannot.
import type { Database, GraphFile, GraphInput, ImportOptions, QueryOptions, RunLimits, Schema } from "minigql";

export type {
  AbortSignalLike,
  Attribute,
  AttributeType,
  Diagnostic,
  Dialect,
  ExplainOptions,
  GraphObjects,
  GraphologyData,
  NodeType,
  OpenOptions,
  Phase,
  PreparedQuery,
  ProcedureDefinition,
  ProcedureField,
  ProcedureRows,
  Properties,
  QueryResult,
  QueryTypes,
  RelationType,
  Repeat,
  ResultValue,
  RowStream,
  SchemaReport,
  Serialized,
  Severity,
  Stage,
  Subgraph,
  Transaction,
  TypedName,
  UnknownQuery,
} from "minigql";

export async function schemaOf(db: Database, input: GraphInput, options: ImportOptions): Promise<Schema> {
  await db.import(input, options);
  return (await db.schema()).schema;
}

export const limits: RunLimits = { signal: new AbortController().signal };

// @ts-expect-error
export type KeepGraph = QueryOptions["keepGraph"];
// @ts-expect-error
export type Incidental = GraphFile["incidental"];
