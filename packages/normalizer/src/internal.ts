// For minigql's own packages. Unlike the main entry, it may change in any release.
export * from "./index.js";
export type { WrittenStep } from "./instructions.js";
export { normalizeDespiteErrors } from "./normalize.js";
export { callsAny, variablesIn, walk } from "./syntax-walk.js";
