export { Exporter, type IntegerMode } from "./exchange/exporter.js";
export { printSchema } from "./schema/print-schema.js";
export type { Attribute, AttributeType, NodeType, RelationType, Schema } from "./schema/schema.js";
export { Graph } from "./store/graph.js";
export { type Statistics, statisticsOf } from "./store/statistics.js";
export type { EdgeTable } from "./store/tables/edge-table.js";
export type { ElementTable } from "./store/tables/element-table.js";
export type { NodeTable } from "./store/tables/node-table.js";
export { parseTemporal } from "./temporal/construction/parse.js";
export { type TemporalKind, TemporalValue } from "./temporal/temporal-value.js";
export { formatValue } from "./values/format-value.js";
export { Edge, Node, Path, type Properties, type Repeat, type ResultValue } from "./values/result-value.js";
export {
  EdgeRef,
  type ListValue,
  type MapValue,
  NodeRef,
  PathRef,
  type ScalarKind,
  type Value,
} from "./values/value.js";
