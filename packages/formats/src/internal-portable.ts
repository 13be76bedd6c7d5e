// For minigql's own packages. Unlike the main entry, it may change in any release.

export type { BareSyntax } from "./bare/recognize.js";
export { readCsvRows } from "./csv/rows.js";
export { DEFAULT_EDGE_LABEL } from "./load/file-labels.js";
export { Layout as N4jLayout } from "./n4j/layout.js";
export { readAsN4j } from "./n4j/read-as-n4j.js";
export { type N4jListing, printN4j } from "./n4j/write.js";
export { PgNotes } from "./pg/notes.js";
export { readPgGraph } from "./pg/read-four.js";
export { printValue as printPgValue, readValue as readPgValue } from "./pg/values.js";
export * from "./portable.js";
export { sourceAmong, sourcesAmong } from "./sources-among.js";
export { streamGraph } from "./stream/stream-graph.js";
export { readText } from "./text/decode.js";
export { gzip } from "./text/gzip.js";
