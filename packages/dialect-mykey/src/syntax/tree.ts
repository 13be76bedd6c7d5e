import type { Name, Syntax } from "@minigql/parser/internal";

export type { Name };

export type Element = "node" | "edge";
export type PropertyType = "string" | "integer" | "boolean";
export type Comparator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type Arithmetic = "+" | "-" | "*" | "/";
export type Direction = "Positive" | "Negative";

export type Literal = Syntax<"literal", { value: null | boolean | bigint | string }>;
export type Property = Syntax<"property", { variable: Name; name: Name }>;

export interface Link {
  readonly operator: Arithmetic;
  readonly operand: Expression;
}

export type Fill = Syntax<"fill", { property: Property; type?: PropertyType; value?: Literal }>;
export type Each = Syntax<
  "each",
  { left: Property; operator: Comparator | Arithmetic | "="; right: Property; by: Name; direction: Direction }
>;
export type Regroup = Syntax<"collect" | "intersect", { variable: Name; other?: Name }>;

/** Parentheses leave no node, and operators of one precedence make one flat node. */
export type Expression =
  | Literal
  | Property
  | Syntax<"name", { name: Name }>
  | Syntax<"is", { variable: Name; label: Name }>
  | Syntax<"id" | "labels" | "exists", { variable: Name }>
  | Syntax<"inLabels" | "inId", { name: Name; variable: Name; negated: boolean }>
  | Syntax<"negation", { operand: Expression }>
  | Syntax<"arithmetic", { first: Expression; links: readonly Link[] }>
  | Syntax<"comparison", { left: Expression; operator: Comparator; right: Expression }>
  | Syntax<"isNull", { operand: Expression; negated: boolean }>
  | Syntax<"matches", { operand: Expression; pattern: Literal }>
  | Syntax<"and" | "or", { operands: readonly Expression[] }>
  | Fill
  | Each
  | Regroup;

export type Node = Syntax<"node", { variable?: Name; label?: Name }>;
export type Relationship = Syntax<"relationship", { variable?: Name; type?: Name; direction: "right" | "left" }>;

export interface Step {
  readonly relationship: Relationship;
  readonly node: Node;
}

export type Path = Syntax<"path", { start: Node; steps: readonly Step[] }>;

/** Without a value, it is a null of the type. */
export type Pair = Syntax<"pair", { name: Name; type?: PropertyType; value?: Expression }>;
export type Assignment = Syntax<"assignment", { property: Property; value: Expression }>;

export type Merge = Syntax<
  "merge",
  { start: Node; relationship: Relationship & { readonly type: Name }; pairs: readonly Pair[]; end: Node }
>;
export type MergeBy = Syntax<"mergeBy", { from: Name; to: Name; direction: Direction }>;
export type Delete = Syntax<"delete", { variables: readonly Name[] }>;

export type Clause =
  | Syntax<"match", { optional: boolean; paths: readonly Path[] }>
  | Syntax<"where", { condition: Expression }>
  | Syntax<"set", { items: readonly (Assignment | Fill | Each)[] }>
  | Merge
  | MergeBy
  | Delete;

export interface ReturnItem {
  readonly variable: Name;
  readonly property?: Name;
}

export type Import = Syntax<"import", { file: Name }>;
/** Without items, it gives the whole graph. */
export type Return = Syntax<"return", { distinct: boolean; items: readonly ReturnItem[] }>;

export interface Program {
  readonly source: Import;
  readonly clauses: readonly Clause[];
  readonly result: Return;
}
