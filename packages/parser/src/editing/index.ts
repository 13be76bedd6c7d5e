export { RESERVED } from "../lexer/keywords.js";
export { unquote } from "../lexer/names.js";
export { printWord } from "../print/names.js";
export { LooseReader, type Piece } from "./loose-reader.js";
export { type LooseProgram, looseReaderOf, parseLoosely } from "./repair.js";
