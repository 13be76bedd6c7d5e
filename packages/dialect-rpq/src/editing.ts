export { GIVEN_GRAPH, PARAMETERS as BUILT_INS } from "./checks/rules.js";
export { createReader } from "./syntax/reader.js";
