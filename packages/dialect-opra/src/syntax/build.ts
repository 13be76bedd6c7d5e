// The grammar's longer actions, and its guards.
import type { Span } from "@minigql/diagnostics";
import type { ReaderToken as Token } from "@minigql/parser/internal";
import type * as Tree from "./tree.js";

export function query(
  columns: Pick<Tree.Query, "nodes" | "paths">,
  { declarations = [], where = [], having = [], objective }: Partial<Tree.Query>,
  span: Span,
): Tree.Query {
  return { kind: "MATCH", ...columns, declarations, where, having, objective, span };
}

export function several(kind: "sequence" | "choice", items: Tree.Pattern[], span: Span): Tree.Pattern {
  return items.length === 1 ? items[0] : { kind, items, span };
}

export function star(operand: Tree.Pattern, span: Span): Tree.Pattern {
  return operand.kind === "star" ? operand : { kind: "star", operand, span };
}

export function logic([left, , right]: Tree.Expression[], kind: Tree.Logic["kind"], span: Span): Tree.Logic {
  const operands = left.kind === kind ? left.operands : [left];
  operands.push(right);
  return { kind, operands, span };
}

export function chain(left: Tree.Expression, { text }: Token, operand: Tree.Expression, span: Span): Tree.Chain {
  const kind = text === "+" || text === "-" ? "sum" : "product";
  const whole: Tree.Chain = left.kind === kind ? { ...left, span } : { kind, operand: left, links: [], span };
  whole.links.push({ kind: "link", operator: text as Tree.ArithmeticOperator, operand, span });
  return whole;
}

export function comparison(left: Tree.Expression, words: Token[], right: Tree.Expression, span: Span): Tree.Expression {
  const operator = words.map(({ text }) => text).join(" ") as Tree.ComparisonOperator;
  return { kind: "comparison", operator, operands: [left, right], span };
}

const OPERATORS: readonly string[] = ["OR", "AND", "IS", "=", "<>", "<", "<=", ">", ">=", "+", "-", "*", "/"];

/** The last branch of an `IF` takes all that it can. */
export function endsExpression(tokens: readonly Token[], _start: number, end: number): boolean {
  return !OPERATORS.includes(tokens[end]?.text);
}

/** Whether a pattern has something that no expression has: a dot, a bar, a closing star, or two units side by side. */
export function isNoExpression(tokens: readonly Token[], start: number, end: number): boolean {
  return tokens.slice(start, end - 1).some(({ text }, at) => {
    const next = tokens[start + at + 1];
    const startsUnit = next.type === "name" || next.text === "(";
    if (text === "*") return ["*", ")", "IN"].includes(next.text);
    return text === "." || text === "|" || (text === ")" && startsUnit);
  });
}
