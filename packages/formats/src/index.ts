export { findSources } from "./node/find-sources.js";
export { writeFiles } from "./node/write-file.js";
export * from "./portable.js";
