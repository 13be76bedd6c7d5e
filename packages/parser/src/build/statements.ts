import type { Span } from "@minigql/diagnostics";
import { unquote } from "../lexer/names.js";
import type { Token } from "../lexer/token.js";
import type { Name } from "../tree/node.js";
import type { IndexCommand, IndexTarget, Statement, TypeExpression } from "../tree/program.js";
import { emptyQuery } from "./clauses.js";

export function statements(found: readonly (Statement | undefined)[], span: Span): Statement[] {
  const written = found.filter((statement) => statement !== undefined);
  return written.length > 0 ? written : [{ kind: "query", declarations: [], query: emptyQuery(span), span }];
}

/** Like a keyword, a type may be written in capitals. */
export function namedType({ type, text, span }: Token): TypeExpression {
  const capitals = type === "word" && text === text.toUpperCase();
  return { kind: "named", name: capitals ? text.toLowerCase() : unquote(text), span };
}

export type Indexed = Omit<IndexTarget, "attributes">;

export function indexTarget(indexed: Indexed, attributes: IndexTarget["attributes"]): IndexTarget {
  return { ...indexed, attributes };
}

/** `:Label(a, b)` has no variable, so it is given one. */
export function labelTarget(label: Name, names: readonly Name[]): IndexTarget {
  const variable = { text: "n", span: label.span };
  return { element: "node", variable, label, attributes: names.map((name) => ({ variable, name })) };
}

export function dropByTarget(unique: boolean, target: IndexTarget, span: Span): IndexCommand {
  const text = `:${target.label.text}(${target.attributes.map(({ name }) => name.text).join(", ")})`;
  return { kind: "dropIndex", unique, name: { text, span: target.label.span }, ifExists: false, target, span };
}
