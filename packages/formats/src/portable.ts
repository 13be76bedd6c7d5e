export type { OutputFile } from "./format.js";
export type { Progress } from "./progress.js";
export { type ReadOptions, readGraph } from "./read-graph.js";
export type { Chunks, Source } from "./source.js";
export { writeGraph } from "./write-graph.js";
