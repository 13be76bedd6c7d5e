// What loads on first use has one entry, as every further one would split the bundle that each start has to read.
export { buildByScripts } from "../scripts/build.js";
export { readBesideScripts, sortFiles } from "../scripts/sort-files.js";
export { filesOf, serialize } from "./export.js";
export { memorySource } from "./memory.js";
