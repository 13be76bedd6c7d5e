// For minigql's own packages. Unlike the main entry, it may change in any release.

export { DIALECTS, type DialectRules } from "./dialects.js";
export { append, list, onlyIf, type RuleAction, second } from "./driver/rules.js";
export type { Tables } from "./driver/tables.js";
export { graphsNamedIn, type NamedGraph } from "./graph-lines.js";
export * from "./index.js";
export { parseExpression } from "./parse.js";
export { printExpression } from "./print/expressions.js";
export { printLabels } from "./print/labels.js";
export { printName } from "./print/names.js";
export { printTokens } from "./print/tokens.js";
export { printTree } from "./print/tree.js";
export { Reader, type ReaderToken, type SyntaxFault } from "./reader.js";
export type { Projection, RemoveItem, SetItem, YieldItem } from "./tree/clauses.js";
export type {
  ArithmeticOperator,
  BinaryOperator,
  CaseBranch,
  ComparisonOperator,
  Link,
  LogicalOperator,
  MapProjectionItem,
  Quantifier,
  UnaryOperator,
} from "./tree/expressions.js";
export type { Name, Syntax } from "./tree/node.js";
export type { EdgePattern, GroupPattern, LabelExpression, NodePattern, Repetition, Step } from "./tree/patterns.js";
export type { IndexCommand, IndexTarget, TypeExpression } from "./tree/program.js";
