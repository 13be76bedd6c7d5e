export { complete, elementOf, type Vocabulary } from "./complete.js";
export { createReader } from "./syntax/reader.js";
export { commandNames, OPERATORS, signatureOf, slotAt, usageOf } from "./syntax/signatures.js";
export { wordOf } from "./syntax/words.js";
