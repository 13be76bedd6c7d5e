// For minigql's own packages. Unlike the main entry, it may change in any release.

export { DatabaseFile, type FileOptions } from "./database-file.js";
export * from "./index.js";
