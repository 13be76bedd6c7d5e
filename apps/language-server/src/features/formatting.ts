import { format } from "@minigql/parser";
import type { TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { documentOf, editIn } from "../text.js";

/** A text that cannot be formatted is left alone without a word, since editors ask at each save. */
export function formatted(source: TextDocument): TextEdit[] {
  const { text: before, dialect } = documentOf(source);
  if (dialect !== "minigql" && dialect !== "cypher") return [];
  const { text = before } = format(before, { dialect });
  return text === before ? [] : [editIn(source, { start: 0, end: before.length, text })];
}
