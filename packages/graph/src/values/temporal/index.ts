export { TEMPORAL_KINDS, type TemporalKind, TemporalValue } from "./temporal-value.js";
