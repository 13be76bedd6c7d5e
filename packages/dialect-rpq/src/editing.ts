export { checkScript } from "./checks/checker.js";
export { GIVEN_GRAPH, PARAMETERS as BUILT_INS } from "./checks/rules.js";
export { plain, spellShape } from "./checks/shape.js";
export { createReader } from "./syntax/reader.js";
export { type Expression, type Pattern, type Script, WILDCARD } from "./syntax/tree.js";
