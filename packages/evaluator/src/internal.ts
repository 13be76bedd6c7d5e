// For minigql's own packages. Unlike the main entry, it may change in any release.

export * from "./index.js";
export { edgeMoves, type Moves } from "./paths/moves/moves.js";
export { ProductSearch } from "./paths/product-search.js";
export { LeastWeights } from "./paths/spaces/least-weights.js";
export { withinRadius } from "./paths/spaces/radius.js";
export { Region } from "./paths/spaces/region.js";
export { type Total, TotalsSearch } from "./paths/spaces/totals-search.js";
export { Clock } from "./runtime/clock.js";
export { type CellMaker, requireRowCount } from "./runtime/table.js";
