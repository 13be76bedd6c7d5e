// For minigql's own packages. Unlike the main entry, it may change in any release.

export type { BareSyntax } from "./formats/bare/recognize.js";
export { readCsvRows } from "./formats/csv/rows.js";
export { Layout as N4jLayout } from "./formats/n4j/layout.js";
export { readAsN4j } from "./formats/n4j/read-as-n4j.js";
export { type N4jListing, printN4j } from "./formats/n4j/write.js";
export { PgNotes } from "./formats/pg/notes.js";
export { readPgGraph } from "./formats/pg/read-four.js";
export { printValue as printPgValue, readValue as readPgValue } from "./formats/pg/values.js";
export { DEFAULT_EDGE_LABEL } from "./load/file-labels.js";
export * from "./portable.js";
export { sourceAmong, sourcesAmong } from "./sources/sources-among.js";
export { streamGraph } from "./stream/stream-graph.js";
export { readText } from "./text/decode.js";
export { gzip } from "./text/gzip.js";
