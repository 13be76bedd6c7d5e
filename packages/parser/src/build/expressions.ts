import { type Span, spanning } from "@minigql/diagnostics/internal";
import type { Action } from "../driver/rules.js";
import type { Token } from "../lexer/token.js";
import type { BinaryOperator, Expression, Link, LogicalOperator, UnaryOperator } from "../tree/expressions.js";

export function operator(operator: BinaryOperator): Action {
  return (_, span): Omit<Link, "operand"> => ({ operator, span });
}

export function link([{ operator, span }, operand]: never[]): Link {
  return { operator, operand, span };
}

export function chain([first, links]: never[], span: Span): Expression {
  return { kind: "chain", first, links, span };
}

export function logical(operator: LogicalOperator): Action {
  return ([head, rest], span): Expression => ({ kind: "logical", operator, operands: [head].concat(rest), span });
}

/** A run of `not`, or of signs. A minus directly before a number becomes part of it. */
export function prefixed(prefixes: readonly Token[], operand: Expression, whole: Span): Expression {
  const bracketed = operand.span.end !== whole.end;
  return prefixes.reduceRight((inner: Expression, prefix): Expression => {
    const span = spanning(prefix.span, whole);
    if (prefix.text === "-" && inner === operand && inner.kind === "literal" && !bracketed) {
      const { value } = inner;
      if (typeof value === "bigint" || typeof value === "number") return { kind: "literal", value: -value, span };
    }
    return { kind: "unary", operator: prefix.text.toLowerCase() as UnaryOperator, operand: inner, span };
  }, operand);
}
