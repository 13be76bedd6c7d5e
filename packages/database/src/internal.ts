// For minigql's own packages. Unlike the main entry, it may change in any release.

export type { Output } from "./api/options.js";
export { hasDatabaseName } from "./files/databases.js";
export { declarationsIn } from "./files/declarations.js";
export * from "./index.js";
export { DIALECT_NAMES, hasOwnGrammar } from "./languages/dialects.js";
export { pathsNamedIn } from "./languages/named-files.js";
export { declarationFile } from "./prepared/declaration-file.js";
export { BUILT_IN_PROCEDURES } from "./procedures/built-in.js";
export { isServerUrl } from "./remote/url.js";
export { parseLiteral } from "./values/literal.js";
