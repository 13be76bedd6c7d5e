export { readCsvRows } from "./csv/rows.js";
export { readGraph } from "./read-graph.js";
export type { Chunks, Source } from "./source.js";
export { writeGraph } from "./write-graph.js";
