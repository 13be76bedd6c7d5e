export { printSchema } from "./schema/print-schema.js";
export type { Attribute, AttributeType, NodeType, RelationType, Schema } from "./schema/schema.js";
export { Exporter, type IntegerMode } from "./store/exporter.js";
export { Graph } from "./store/graph.js";
export { type Statistics, statisticsOf } from "./store/statistics.js";
export { formatValue } from "./values/format-value.js";
export { Edge, Node, Path, type Properties, type Repeat, type ResultValue } from "./values/result-value.js";
export { parseTemporal } from "./values/temporal/parse.js";
export { type TemporalKind, TemporalValue } from "./values/temporal/temporal-value.js";
export {
  EdgeRef,
  type ListValue,
  type MapValue,
  NodeRef,
  PathRef,
  type ScalarKind,
  type Value,
} from "./values/value.js";
