import { complete, type Kind } from "@minigql/language-service";
import {
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  CompletionTriggerKind,
} from "vscode-languageserver";
import type { Program } from "../programs.js";
import { rangeIn } from "../text.js";

const ICONS: Readonly<Partial<Record<Kind, CompletionItemKind>>> = {
  keyword: CompletionItemKind.Keyword,
  label: CompletionItemKind.Class,
  relation: CompletionItemKind.Interface,
  attribute: CompletionItemKind.Property,
  function: CompletionItemKind.Function,
  variable: CompletionItemKind.Variable,
  parameter: CompletionItemKind.Constant,
  operator: CompletionItemKind.Operator,
};

/** `.` and `:` also stand before expressions and in paths, where a menu that opens by itself is in the way. */
const OFFERED_UNASKED: readonly Kind[] = ["label", "relation", "attribute", "parameter"];

export function completionsAt(program: Program, offset: number, { context }: CompletionParams): CompletionList {
  const { source, document } = program;
  const found = complete(document, offset);
  const range = rangeIn(source, found);
  // The protocol allows no edit over several lines.
  if (range.start.line !== range.end.line) return { isIncomplete: false, items: [] };
  const isUnasked = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
  const isQuoted = /^[`"]/.test(document.text.slice(found.start, offset));
  const digits = String(found.items.length).length;
  const items = found.items
    .filter(({ kind }) => !isUnasked || OFFERED_UNASKED.includes(kind))
    .map(({ label, insert, kind, detail }, rank) => ({
      label,
      kind: ICONS[kind],
      detail,
      sortText: String(rank).padStart(digits, "0"),
      filterText: isQuoted ? document.text[found.start] + label : label,
      textEdit: { range, newText: insert },
    }));
  // The list holds only what fits the typed letters, and in their case.
  return { isIncomplete: true, items };
}
