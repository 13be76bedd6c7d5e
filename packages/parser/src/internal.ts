// For minigql's own packages. Unlike the main entry, it may change in any release.

export { DIALECTS, type DialectRules } from "./dialects.js";
export { append, list, onlyIf, type RuleAction, second } from "./driver/rules.js";
export type { Tables } from "./driver/tables.js";
export { graphsNamedIn, type NamedGraph } from "./graph-lines.js";
export * from "./index.js";
export { parseExpression } from "./parse.js";
export { printLabels } from "./print/labels.js";
export { printTokens } from "./print/tokens.js";
export { printTree } from "./print/tree.js";
export { Reader, type ReaderToken, type SyntaxFault } from "./reader.js";
