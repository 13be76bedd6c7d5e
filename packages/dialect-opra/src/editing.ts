export { createReader } from "./syntax/reader.js";
export type * from "./syntax/tree.js";
