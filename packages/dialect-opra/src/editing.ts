export { createReader } from "./syntax/reader.js";
