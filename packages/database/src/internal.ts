// For minigql's own packages. Unlike the main entry, it may change in any release.

export { DIALECT_NAMES } from "./dialects.js";
export { hasDatabaseName } from "./files/databases.js";
export * from "./index.js";
export { BUILT_IN_PROCEDURES } from "./procedures/built-in.js";
export { isServerUrl } from "./remote/url.js";
export { parseLiteral } from "./values/literal.js";
