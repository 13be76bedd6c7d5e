import { printable } from "@minigql/diagnostics/internal";

import { printLiteral } from "./expressions.js";
import { printWord } from "./names.js";

type Fields = Readonly<Record<string, unknown>>;

/** What an item of a list is called, if it has no kind of its own. */
const ITEM_NAMES: Readonly<Record<string, string>> = {
  patterns: "pattern",
  steps: "step",
  items: "item",
  links: "link",
  entries: "entry",
  branches: "branch",
  unions: "union",
  attributes: "attribute",
  yields: "yield",
};

/** Fields whose place under their parent says enough. */
const UNNAMED = "statements declarations clauses items operands operand args targets expression condition".split(" ");

/** Fields that repeat the source text or the head of the line. */
const HIDDEN = ["kind", "span", "text"];

/** A name, a flag or another plain value as it stands on its node's line; nothing for a subtree. */
function inline(field: string, value: unknown): string | undefined {
  if (value === true) return field;
  if (Array.isArray(value))
    return value[0]?.text !== undefined && !value[0].expression ? inlineNames(field, value) : undefined;
  if (typeof value === "object") return "text" in (value as Fields) ? inlineNames(field, [value as Fields]) : undefined;
  if (field === "delimiter") return `${field}=${JSON.stringify(value)}`;
  return field === "name" || field === "operator" ? String(value) : `${field}=${value}`;
}

function inlineNames(field: string, names: readonly Fields[]): string | undefined {
  return inline(field, names.map(({ text }) => (text as string).split(".").map(printWord).join(".")).join(","));
}

function fieldsOf(node: Fields): [string, unknown][] {
  const { query, ...own } = node;
  return Object.entries({ ...own, ...(query as Fields | undefined) }).filter(
    ([field, value]) => value !== undefined && value !== false && !HIDDEN.includes(field),
  );
}

function title(field: string, { kind }: Fields): string {
  if (kind === undefined) return ITEM_NAMES[field] ?? field;
  return UNNAMED.includes(field) ? String(kind) : `${field}: ${kind}`;
}

function addLines(lines: string[], indent: string, field: string, node: Fields): void {
  const head = [title(field, node)];
  const subtrees: [string, unknown][] = [];
  if (node.kind === "literal") head.push(printLiteral(node as never));
  else {
    for (const [name, value] of fieldsOf(node)) {
      const text = inline(name, value);
      if (text === undefined) subtrees.push([name, value]);
      else head.push(text);
    }
  }
  lines.push(indent + printable(head.join(" ")));
  for (const [name, value] of subtrees) {
    for (const child of [value].flat()) addLines(lines, `${indent}  `, name, child as Fields);
  }
}

/** The syntax tree with one node on each line, indented under its parent. */
export function printTree({ statements }: { readonly statements: readonly object[] }): string {
  const lines: string[] = [];
  for (const statement of statements) addLines(lines, "", "statements", statement as Fields);
  return lines.join("\n");
}
