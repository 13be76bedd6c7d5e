// For minigql's own packages. Unlike the main entry, it may change in any release.
export * from "./index.js";
export { mergeTwins } from "./merge.js";
export { lettersOf, stateCount, substitute, weightRange } from "./regex.js";
