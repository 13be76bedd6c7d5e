export { negateDuration, temporalArithmetic } from "./arithmetic.js";
export { durationBetween } from "./between.js";
export { makeTemporal } from "./construct.js";
export { temporalField, temporalFieldKind, temporalFieldNames } from "./fields.js";
export { parseTemporal } from "./parse.js";
export { type PlainTemporal, temporalFromPlain, temporalToPlain } from "./plain.js";
export { TEMPORAL_KINDS, type TemporalKind, TemporalValue } from "./temporal-value.js";
export { truncateTemporal } from "./truncate.js";
