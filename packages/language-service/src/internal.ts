// For minigql's own packages. Unlike the main entry, it may change in any release.

export { importedGraph } from "./features/imports.js";
export { keywordsOf } from "./features/keywords.js";
export * from "./index.js";
