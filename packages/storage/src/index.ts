export { loadGraph, type StorageOptions, saveGraph } from "./whole-graph.js";
