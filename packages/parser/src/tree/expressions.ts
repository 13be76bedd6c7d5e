import type { Span } from "@minigql/diagnostics";
import type { Query } from "./clauses.js";
import type { Name, Syntax } from "./node.js";
import type { LabelExpression, Pattern } from "./patterns.js";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "mod" | "^";
export type ComparisonOperator = "=" | "<>" | "<" | "<=" | ">" | ">=";
export type PredicateOperator = "in" | "starts with" | "ends with" | "contains" | "=~";
/** `%` is read as `mod`, and `!=` as `<>`. */
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | PredicateOperator;
export type LogicalOperator = "and" | "or" | "xor";
export type UnaryOperator = "not" | "-" | "+" | "is null" | "is not null";
export type Quantifier = "all" | "any" | "none" | "single";

export interface Link {
  readonly operator: BinaryOperator;
  readonly operand: Expression;
  /** The operator's own place. */
  readonly span: Span;
}

export interface MapEntry {
  readonly key: Name;
  readonly value: Expression;
}

/** `.name`, `.*`, `name: value` or `variable` inside `subject { … }`. */
export type MapProjectionItem =
  | Syntax<"attribute", { name: Name }>
  | Syntax<"allAttributes">
  | Syntax<"entry", MapEntry>
  | Syntax<"variable", { name: Name }>;

export interface CaseBranch {
  readonly condition: Expression;
  readonly result: Expression;
}

/**
 * Brackets leave no node. Operators of one precedence make one flat node, so a long sum is wide and not deep.
 * An int is a bigint and a float a number; a minus sign directly before a number is part of the literal.
 */
export type Expression =
  | Syntax<"literal", { value: null | boolean | bigint | number | string }>
  | Syntax<"parameter", { name: string }>
  | Syntax<"variable", { name: string }>
  | Syntax<"list", { items: readonly Expression[] }>
  | Syntax<"map", { entries: readonly MapEntry[] }>
  | Syntax<"mapProjection", { subject: Expression; items: readonly MapProjectionItem[] }>
  | Syntax<"attribute", { subject: Expression; name: Name }>
  | Syntax<"index", { subject: Expression; index: Expression }>
  | Syntax<"slice", { subject: Expression; from?: Expression; to?: Expression }>
  | Syntax<"hasLabels", { subject: Expression; labels: LabelExpression }>
  | Syntax<"unary", { operator: UnaryOperator; operand: Expression }>
  | Syntax<"logical", { operator: LogicalOperator; operands: readonly Expression[] }>
  | Syntax<"chain", { first: Expression; links: readonly Link[] }>
  | Syntax<"case", { subject?: Expression; branches: readonly CaseBranch[]; otherwise?: Expression }>
  /** The name keeps its dots and letter case, as in `duration.inDays`. */
  | Syntax<"call", { name: Name; distinct: boolean; args: readonly Expression[] }>
  | Syntax<"countRows">
  | Syntax<"comprehension", { variable: Name; list: Expression; where?: Expression; result?: Expression }>
  | Syntax<"quantifier", { quantifier: Quantifier; variable: Name; list: Expression; where: Expression }>
  | Syntax<"reduce", { accumulator: Name; initial: Expression; variable: Name; list: Expression; step: Expression }>
  /** A pattern with at least one edge, or `shortestPath(…)`, where a value is expected. */
  | Syntax<"pattern", { pattern: Pattern }>
  | Syntax<"patternComprehension", { pattern: Pattern; where?: Expression; result: Expression }>
  /** `exists { (a)-->(b) where … }` is read as if `match` stood before the pattern. */
  | Syntax<"subquery", { mode: "exists" | "count" | "collect"; query: Query }>;
