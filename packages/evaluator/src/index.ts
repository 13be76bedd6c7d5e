export { type CellMaker, evaluate, type Table } from "./evaluate.js";
export { edgeMoves, type Moves } from "./paths/moves.js";
export { ProductSearch } from "./paths/product-search.js";
export { Clock, type Deadline } from "./runtime/clock.js";
export type { CsvLoader, EvaluateOptions, Procedure } from "./runtime/context.js";
