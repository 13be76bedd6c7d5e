import { type Span, spanning } from "@minigql/diagnostics/internal";
import { fail } from "@minigql/dialect/internal";
import { fitsInt } from "@minigql/graph/internal";
import type { ReaderToken } from "@minigql/parser/internal";
import type {
  Assignment,
  Expression,
  Link,
  Literal,
  Name,
  Node,
  Pair,
  Path,
  Property,
  PropertyType,
  Step,
} from "./tree.js";

const PROPERTY_TYPES: readonly PropertyType[] = ["string", "integer", "boolean"];

export function name({ text, span }: ReaderToken): Name {
  return { text, span };
}

export function literal(value: Literal["value"], span: Span): Literal {
  return { kind: "literal", value, span };
}

export function string({ text, span }: ReaderToken): Literal {
  return literal(text.slice(1, -1), span);
}

export function integer(digits: string, span: Span): Literal {
  const value = BigInt(digits);
  if (fitsInt(value)) return literal(value, span);
  const problem = { code: "IntegerOverflow", message: "Integer overflow: this number does not fit in 64 bits" };
  fail("syntax", problem, span);
}

/** A minus before a number is part of it, unless it would hide an overflow. */
export function negation(operand: Expression, span: Span): Expression {
  const value = operand.kind === "literal" ? operand.value : null;
  return typeof value === "bigint" && Number.isSafeInteger(Number(value))
    ? literal(-value, span)
    : { kind: "negation", operand, span };
}

export function logical(kind: "and" | "or", operands: readonly Expression[], span: Span): Expression {
  return operands.length === 1 ? operands[0] : { kind, operands, span };
}

export function arithmetic(first: Expression, links: readonly Link[]): Expression {
  const last = links.at(-1);
  return last ? { kind: "arithmetic", first, links, span: spanning(first.span, last.operand.span) } : first;
}

/** `SET a.x * 2 + 1` stores in its first property. */
export function update(property: Property, factors: readonly Link[], addends: readonly Link[], span: Span): Assignment {
  return { kind: "assignment", property, value: arithmetic(arithmetic(property, factors), addends), span };
}

/** A lone `(:L)` means `(L:L)`, and a path that begins with a relationship begins at `()`. */
export function path(first: Node | undefined, steps: readonly Step[], span: Span): Path {
  const start: Node = first ?? { kind: "node", span };
  const variable = start.variable ?? (steps.length === 0 ? start.label : undefined);
  return { kind: "path", start: { ...start, variable }, steps, span };
}

export function pair(key: Name, value: Expression, span: Span): Pair {
  const type = PROPERTY_TYPES.find((word) => value.kind === "name" && value.name.text === word);
  return { kind: "pair", name: key, ...(type ? { type } : { value }), span };
}
