import {
  CodeActionKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { completionsAt } from "./features/completion.js";
import { fixesWithin } from "./features/diagnostics.js";
import { formatted } from "./features/formatting.js";
import { definitionAt, highlightsAt, hoverAt, referencesAt } from "./features/navigation.js";
import { nameToRename, renamed } from "./features/rename.js";
import { LEGEND, semanticTokens } from "./features/semantic-tokens.js";
import { type Program, Programs } from "./programs.js";
import { settingsOf } from "./settings.js";
import { openDocuments } from "./text.js";
import { Watcher } from "./watcher.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: [".", ":", "$"] },
  hoverProvider: true,
  declarationProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

interface AboutDocument {
  readonly textDocument: TextDocumentIdentifier;
}

function answerRequests(connection: Connection, documents: TextDocuments<TextDocument>, programs: Programs): void {
  const fromText =
    <Params extends AboutDocument, Result>(answer: (source: TextDocument, params: Params) => Result) =>
    (params: Params): Result | null => {
      const source = documents.get(params.textDocument.uri);
      return source ? answer(source, params) : null;
    };
  const atCursor = <Params extends TextDocumentPositionParams, Result>(
    answer: (program: Program, offset: number, params: Params) => Result,
  ): ((params: Params) => Promise<Result> | null) =>
    fromText(async (source, params: Params) =>
      answer(await programs.programOf(source), source.offsetAt(params.position), params),
    );

  connection.onCompletion(atCursor(completionsAt));
  connection.onHover(atCursor(hoverAt));
  connection.onDeclaration(atCursor(definitionAt));
  connection.onDefinition(atCursor(definitionAt));
  connection.onReferences(atCursor(referencesAt));
  connection.onDocumentHighlight(atCursor(highlightsAt));
  connection.onPrepareRename(atCursor(nameToRename));
  connection.onRenameRequest(atCursor(renamed));
  connection.onCodeAction(fromText(async (source, { range }) => fixesWithin(await programs.programOf(source), range)));
  connection.onDocumentFormatting(fromText(formatted));
  connection.languages.semanticTokens.on((params) => fromText(semanticTokens)(params) ?? { data: [] });
}

export function serve(connection: Connection): void {
  const documents = openDocuments();
  connection.onInitialize((params) => {
    const programs = new Programs(settingsOf(params));
    answerRequests(connection, documents, programs);
    new Watcher(connection, documents, programs).start();
    return { capabilities: CAPABILITIES, serverInfo: { name: "minigql" } };
  });
  documents.listen(connection);
  connection.listen();
}
