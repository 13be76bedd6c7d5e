// For minigql's own packages. Unlike the main entry, it may change in any release.

export { applyChanges } from "./changes/apply-change.js";
export type { Change } from "./changes/change.js";
export { changesOf } from "./changes/list-changes.js";
export type { Column } from "./columns/column.js";
export { gather } from "./columns/gather.js";
export { IntList } from "./columns/int-list.js";
export { firstInts, shortLivedFloats, shortLivedInts } from "./columns/memory.js";
export { constantVector, vectorOf } from "./columns/packing.js";
export {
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
export * from "./index.js";
export { printAttributeType } from "./schema/print-schema.js";
export { EMPTY_SCHEMA, SCALAR_KINDS, typeIdentity, UNLABELLED } from "./schema/schema.js";
export type { Adjacency } from "./store/adjacency.js";
export type { Csr } from "./store/csr.js";
export type { Side } from "./store/edge-table.js";
export { ElementFault } from "./store/element-fault.js";
export type { ElementTable } from "./store/element-table.js";
export type { ElementReader } from "./store/exporter.js";
export type { EdgeRow, EndRule, GraphSink, Mention, NodeRow, RowFile } from "./store/graph-sink.js";
export type { IndexDefinition } from "./store/indexes.js";
export { Neighbours } from "./store/neighbours.js";
export { checkedInt, fitsInt, formatFloat } from "./values/numbers.js";
export { type PlainValue, valueFromPlain, valueToPlain } from "./values/plain-value.js";
export { negateDuration, temporalArithmetic } from "./values/temporal/arithmetic.js";
export { durationBetween } from "./values/temporal/between.js";
export { makeTemporal } from "./values/temporal/construct.js";
export { temporalField, temporalFieldKind, temporalFieldNames } from "./values/temporal/fields.js";
export { temporalToPlain } from "./values/temporal/plain.js";
export { TEMPORAL_KINDS } from "./values/temporal/temporal-value.js";
export { truncateTemporal } from "./values/temporal/truncate.js";
export { isList, isMap, kindOf, type ValueKind } from "./values/value.js";
export { ValueMap } from "./values/value-map.js";
