export { evaluate, type Table } from "./evaluate.js";
export type { Limits } from "./runtime/clock.js";
export type { CsvLoader, EvaluateOptions, Procedure } from "./runtime/context.js";
