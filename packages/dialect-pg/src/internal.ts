// For minigql's own packages. Unlike the main entry, it may change in any release.
export { createLanguage } from "./language.js";
export { createFunctions } from "./library/functions.js";
