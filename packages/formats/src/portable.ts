export { readCsvRows } from "./csv/rows.js";
export type { OutputFile } from "./format.js";
export type { Progress } from "./progress.js";
export { type ReadOptions, readGraph } from "./read-graph.js";
export type { Chunks, Source } from "./source.js";
export { readText } from "./text/decode.js";
export { gzip } from "./text/gzip.js";
export { writeGraph } from "./write-graph.js";
