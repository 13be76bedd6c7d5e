import type { Span } from "@minigql/diagnostics";
import type { Int } from "../values/item.js";

export type BinaryOperator = "|" | "&" | "." | "in";
export type UnaryOperator = "not" | "*";

type Node<Kind extends string, Fields> = Readonly<{ kind: Kind; span: Span } & Fields>;

export type Pattern =
  Node<"name", { name: string }> | { readonly kind: "tuple"; readonly items: readonly Pattern[]; readonly span: Span };

export type Chain = Node<"chain", { operator: BinaryOperator }> & { readonly operands: readonly Expression[] };
export type Repeat = Node<"repeat", { operator: UnaryOperator; times: number }> & { readonly operand: Expression };
export type Call = Node<"call", { name: string }> & { readonly args: readonly Expression[] };
export type Lambda = Node<"function", { pattern: Pattern }> & { readonly body: Expression };
export type Collection = Node<"tuple" | "set", unknown> & { readonly items: readonly Expression[] };

export type Expression =
  | Node<"literal", { value: boolean | bigint | string }>
  | Node<"variable", { name: string }>
  | Node<"range", { from: Int; to: Int }>
  | Collection
  | Chain
  | Repeat
  | Call
  | Lambda;

export type Statement = Node<"print", { operand: Expression }> | Node<"bind", { name: string; operand: Expression }>;

export interface Script {
  readonly statements: readonly Statement[];
}

/** The pattern that matches anything and binds nothing. */
export const WILDCARD = "_";
