// For minigql's own packages. Unlike the main entry, it may change in any release.
export * from "./index.js";
export { countTypes, total } from "./layout/schema.js";
export type { Snapshot } from "./reading/snapshot.js";
export { PostgresGraph } from "./server/postgres-graph.js";
export type { Writer } from "./writing/writer.js";
