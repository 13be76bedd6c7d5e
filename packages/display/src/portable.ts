export type { Diagram } from "./drawings/diagram.js";
export { toDot } from "./drawings/dot.js";
export { graphDiagram, type Subgraph } from "./drawings/graph-diagram.js";
export { schemaDiagram } from "./drawings/schema-diagram.js";
export { toSvg } from "./drawings/svg.js";
export { formatTable, type TableFormat } from "./tables/format-table.js";
export type { Table, TableOptions } from "./tables/table.js";
