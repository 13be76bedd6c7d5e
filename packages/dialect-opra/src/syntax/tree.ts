import type { Span } from "@minigql/diagnostics";

type Syntax<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/";
export type ComparisonOperator = "=" | "<>" | "<" | "<=" | ">" | ">=" | "IS" | "IS NOT";
export type Fold = "SUM" | "MAX" | "MIN";

export type Argument = Syntax<"argument", { name: Name; primed: boolean }>;
export type Call = Syntax<"call", { name: Name; args: readonly Argument[] }>;
export type Link = Syntax<"link", { operator: ArithmeticOperator; operand: Expression }>;
/** Operators of one level, from left to right. */
export type Chain = Syntax<"sum" | "product", { operand: Expression; links: Link[] }>;
export type Logic = Syntax<"AND" | "OR", { operands: Expression[] }>;

export type Expression =
  | Syntax<"constant", { written: string }>
  | Call
  | Syntax<"brackets", { operand: Expression }>
  | Syntax<"minus" | "NOT", { operand: Expression }>
  | Chain
  | Logic
  | Syntax<"comparison", { operator: ComparisonOperator; operands: readonly [Expression, Expression] }>
  | Syntax<"aggregate", { operator: Fold; operand: Expression }>
  | Syntax<"IF", { operands: readonly [Expression, Expression, Expression] }>;

export type Pattern =
  | Syntax<"any">
  | Call
  | Syntax<"test", { condition: Expression }>
  | Syntax<"star", { operand: Pattern }>
  | Syntax<"sequence" | "choice", { items: readonly Pattern[] }>;

export type Item = Syntax<"item", { function?: Name; name: Name }>;
export type PathDeclaration = Syntax<"path", { name: Name; from: Name; to: Name }>;
export type Objective = Syntax<"MINIMIZE" | "MAXIMIZE", { operand: Expression }>;

export type Query = Syntax<
  "MATCH",
  {
    nodes: readonly Item[];
    paths: readonly Name[];
    declarations: readonly PathDeclaration[];
    where: readonly Pattern[];
    having: readonly Expression[];
    objective?: Objective;
  }
>;

/** Text that reads both as an expression and as a pattern is an expression here. Its types settle which it is. */
export type Body = Query | Syntax<"value", { expression: Expression }> | Syntax<"regex", { pattern: Pattern }>;
export type Definition = Syntax<"LET", { name: Name; parameters: readonly Name[]; body: Body }>;
export type Statement = Syntax<"statement", { declarations: readonly Definition[]; body: Query }>;

export interface Program {
  readonly statements: readonly Statement[];
}
