export { evaluate } from "./evaluate.js";
export type { Cancellation, Limits } from "./runtime/clock.js";
export type { CsvLoader, EvaluateOptions, Procedure, ProcedureRows } from "./runtime/context.js";
export type { Table } from "./runtime/table.js";
