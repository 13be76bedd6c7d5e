export { makeTemporal } from "./construction/construct.js";
export { parseTemporal } from "./construction/parse.js";
export { negateDuration, temporalArithmetic } from "./operations/arithmetic.js";
export { durationBetween } from "./operations/between.js";
export { temporalField, temporalFieldKind, temporalFieldNames } from "./operations/fields.js";
export { truncateTemporal } from "./operations/truncate.js";
export { type PlainTemporal, temporalFromPlain, temporalToPlain } from "./plain.js";
export { TEMPORAL_KINDS, type TemporalKind, TemporalValue } from "./temporal-value.js";
