export { type CellMaker, evaluate, type Table } from "./evaluate.js";
export type { Deadline } from "./runtime/clock.js";
export type { CsvLoader, EvaluateOptions, Procedure } from "./runtime/context.js";
