export { type CellMaker, evaluate, requireRowCount, type Table } from "./evaluate.js";
export { edgeMoves, type Moves } from "./paths/moves.js";
export { ProductSearch } from "./paths/product-search.js";
export { LeastWeights } from "./paths/spaces/least-weights.js";
export { withinRadius } from "./paths/spaces/radius.js";
export { Region } from "./paths/spaces/region.js";
export { type Total, TotalsSearch } from "./paths/spaces/totals-search.js";
export { Clock, type Deadline } from "./runtime/clock.js";
export type { CsvLoader, EvaluateOptions, Procedure } from "./runtime/context.js";
