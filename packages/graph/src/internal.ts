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
export type { ElementReader } from "./exchange/exporter.js";
export type { EdgeRow, EndRule, GraphSink, Mention, NodeRow, RowFile } from "./exchange/graph-sink.js";
export * from "./index.js";
export { printAttributeType, printDeclaredType } from "./schema/print-schema.js";
export { EMPTY_SCHEMA, SCALAR_KINDS, typeIdentity, UNLABELLED } from "./schema/schema.js";
export type { Adjacency } from "./store/adjacency/adjacency.js";
export type { Csr } from "./store/adjacency/csr.js";
export { Neighbours } from "./store/adjacency/neighbours.js";
export type { IndexDefinition } from "./store/indexes.js";
export type { Side } from "./store/tables/edge-table.js";
export { ElementFault } from "./store/tables/element-fault.js";
export { makeTemporal } from "./temporal/construction/construct.js";
export { negateDuration, temporalArithmetic } from "./temporal/operations/arithmetic.js";
export { durationBetween } from "./temporal/operations/between.js";
export { temporalField, temporalFieldKind, temporalFieldNames } from "./temporal/operations/fields.js";
export { truncateTemporal } from "./temporal/operations/truncate.js";
export { temporalToPlain } from "./temporal/plain.js";
export { TEMPORAL_KINDS } from "./temporal/temporal-value.js";
export { checkedInt, fitsInt, formatFloat } from "./values/numbers.js";
export { type PlainValue, valueFromPlain, valueToPlain } from "./values/plain-value.js";
export { isList, isMap, kindOf, type ValueKind } from "./values/value.js";
export { ValueMap } from "./values/value-map.js";
