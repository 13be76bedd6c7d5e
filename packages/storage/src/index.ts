export { loadGraph, saveGraph } from "./whole-graph.js";
