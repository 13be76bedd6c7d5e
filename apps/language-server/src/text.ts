import { DIALECT_NAMES, dialectOf } from "@minigql/database/internal";
import type { Dialect, Document, Edit, Range as Offsets } from "@minigql/language-service";
import { type Range, TextDocuments, type TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

/** Each change makes a new document, so a request that waits for a graph keeps the text that it was about. */
export function openDocuments(): TextDocuments<TextDocument> {
  return new TextDocuments<TextDocument>({
    create: TextDocument.create,
    update(source, changes, version) {
      const copy = TextDocument.create(source.uri, source.languageId, source.version, source.getText());
      return TextDocument.update(copy, changes, version);
    },
  });
}

/** `minigql` also names the whole family, so with that id the file's name decides. */
function dialectFor(source: TextDocument): Dialect {
  const named = DIALECT_NAMES.find((name) => name === source.languageId && name !== "minigql");
  return named ?? dialectOf(source.uri.replace(/[?#].*/, ""), source.getText()) ?? "minigql";
}

export function documentOf(source: TextDocument): Document {
  return { text: source.getText(), dialect: dialectFor(source) };
}

export function rangeIn(source: TextDocument, { start, end }: Offsets): Range {
  return { start: source.positionAt(start), end: source.positionAt(end) };
}

export function editIn(source: TextDocument, edit: Edit): TextEdit {
  return { range: rangeIn(source, edit), newText: edit.text };
}
