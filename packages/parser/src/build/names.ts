import type { Span } from "@minigql/diagnostics";
import { unquote } from "../lexer/names.js";
import type { Token } from "../lexer/token.js";
import type { Expression } from "../tree/expressions.js";
import type { Name } from "../tree/node.js";

export function name({ text, span }: Token): Name {
  return { text: unquote(text), span };
}

export function dottedName(head: Name, rest: readonly Name[], span: Span): Name {
  return { text: [head, ...rest].map((part) => part.text).join("."), span };
}

export function reference({ text, span }: Token): Expression {
  return { kind: "variable", name: unquote(text), span };
}

export function parameter({ text, span }: Token): Expression {
  return { kind: "parameter", name: unquote(text.slice(1)), span };
}
