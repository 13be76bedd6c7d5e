export { ABOUT_EDGES } from "./complete.js";
export { createReader } from "./syntax/reader.js";
export { commandNames, OPERATORS, signatureOf, slotAt, usageOf } from "./syntax/signatures.js";
export { spell, wordOf } from "./syntax/words.js";
