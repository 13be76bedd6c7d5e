export { findSources } from "./node/find-sources.js";
export { sourceBelow, sourcesBelow } from "./node/source-below.js";
export { writeFile, writeFiles } from "./node/write-file.js";
export * from "./portable.js";
