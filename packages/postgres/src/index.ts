export { compile, type Query } from "./compile/compile.js";
export { type Catalog, EMPTY_CATALOG } from "./layout/catalog.js";
export { countTypes } from "./layout/schema.js";
export type { Snapshot } from "./reading/snapshot.js";
export { PostgresGraph, type PostgresOptions } from "./server/postgres-graph.js";
export type { Writer } from "./writing/writer.js";
