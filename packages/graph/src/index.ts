export { applyChanges } from "./changes/apply-change.js";
export type { Change } from "./changes/change.js";
export { changesOf } from "./changes/list-changes.js";
export type { Column } from "./columns/column.js";
export { gather } from "./columns/gather.js";
export { IntList } from "./columns/int-list.js";
export { firstInts, shortLivedFloats, shortLivedInts } from "./columns/memory.js";
export { constantVector, vectorOf } from "./columns/packing.js";
export {
  type CodeVector,
  hasNulls,
  isNullAt,
  isNumberVector,
  NONE,
  type NumberVector,
  type StringVector,
  type Vector,
  valueAt,
  valuesOf,
} from "./columns/vector.js";
export { printAttributeType, printSchema } from "./schema/print-schema.js";
export {
  type Attribute,
  type AttributeType,
  EMPTY_SCHEMA,
  type NodeType,
  type RelationType,
  SCALAR_KINDS,
  type Schema,
  typeIdentity,
  UNLABELLED,
} from "./schema/schema.js";
export type { Adjacency } from "./store/adjacency.js";
export type { Csr } from "./store/csr.js";
export type { Side } from "./store/edge-table.js";
export { ElementFault } from "./store/element-fault.js";
export type { ElementTable } from "./store/element-table.js";
export { type ElementReader, Exporter, type IntegerMode } from "./store/exporter.js";
export { Graph } from "./store/graph.js";
export type { EdgeRow, EndRule, GraphSink, Mention, NodeRow, RowFile } from "./store/graph-sink.js";
export type { IndexDefinition } from "./store/indexes.js";
export { Neighbours } from "./store/neighbours.js";
export { type Statistics, statisticsOf } from "./store/statistics.js";
export { formatValue } from "./values/format-value.js";
export { checkedInt, fitsInt, formatFloat } from "./values/numbers.js";
export { type PlainValue, valueFromPlain, valueToPlain } from "./values/plain-value.js";
export { Edge, Node, Path, type Properties, type Repeat, type ResultValue } from "./values/result-value.js";
export * from "./values/temporal/index.js";
export {
  EdgeRef,
  isList,
  isMap,
  kindOf,
  type ListValue,
  type MapValue,
  NodeRef,
  PathRef,
  type ScalarKind,
  type Value,
  type ValueKind,
} from "./values/value.js";
export { ValueMap } from "./values/value-map.js";
