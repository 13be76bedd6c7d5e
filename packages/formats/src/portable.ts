export type { OutputFile, OutputFiles } from "./formats/format.js";
export { type ReadOptions, readGraph } from "./read-graph.js";
export type { Progress } from "./sources/progress.js";
export type { Chunks, Source } from "./sources/source.js";
export { writeGraph } from "./write-graph.js";
