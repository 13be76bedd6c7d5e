export { DatabaseFile, type FileOptions } from "./database-file.js";
export { loadGraph, saveGraph } from "./whole-graph.js";
