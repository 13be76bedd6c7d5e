// For minigql's own packages. Unlike the main entry, it may change in any release.
export * from "./index.js";
export * from "./internal-portable.js";
