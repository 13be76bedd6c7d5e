export { RESERVED } from "../lexer/keywords.js";
export { unquote } from "../lexer/names.js";
export { printWord } from "../print/names.js";
export { LooseReader, type Piece } from "./loose-reader.js";
export { MADE_UP_NAME, readLoosely } from "./repair.js";
export { looseReaderOf } from "./shared-grammar.js";
