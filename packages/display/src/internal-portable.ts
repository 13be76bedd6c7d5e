// For minigql's own packages. Unlike the main entry, it may change in any release.

export { drawingFault } from "./drawings/diagram.js";
export { graphValuesIn, nodeIdsIn } from "./drawings/returned-nodes.js";
export * from "./portable.js";
export { type Cells, tableCells } from "./tables/cells.js";
export { TABLE_FORMATS } from "./tables/format-table.js";
export { count } from "./text/count.js";
export { terminalMeasure } from "./text/measure.js";
