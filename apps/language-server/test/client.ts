import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

const SERVER = fileURLToPath(new URL("../dist/main.js", import.meta.url));

/** An editor with the built server at the other end of two pipes. */
export async function startEditor(folder, initializationOptions?) {
  const server = spawn(process.execPath, [SERVER], { stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit").then(([status]) => status);
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const inboxes = new Map();
  const inboxOf = (uri) => inboxes.get(uri) ?? inboxes.set(uri, { unread: [] }).get(uri);
  connection.onNotification("textDocument/publishDiagnostics", (report) => {
    const inbox = inboxOf(report.uri);
    inbox.unread.push(report);
    inbox.wake?.();
  });
  connection.listen();
  const root = `${pathToFileURL(folder)}/`;
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: root,
    capabilities: {},
    initializationOptions,
  });
  await connection.sendNotification("initialized", {});

  function open(name, text, languageId = "minigql") {
    const uri = new URL(name, root).href;
    const model = TextDocument.create(uri, languageId, 1, text);
    const textDocument = { uri };
    connection.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
    const at = (needle, shift = 0) => model.positionAt(model.getText().indexOf(needle) + shift);
    const report = async () => {
      const inbox = inboxOf(uri);
      while (inbox.unread.length === 0) await new Promise((wake) => Object.assign(inbox, { wake }));
      const next = inbox.unread.shift();
      return next.version < model.version ? report() : next.diagnostics;
    };
    return {
      model,
      at,
      report,
      ask: (method, params = {}) => connection.sendRequest(`textDocument/${method}`, { textDocument, ...params }),
      /** The next diagnostics, each as its code and the text that it marks. */
      marks: async () => (await report()).map(({ code, range }) => `${code} ${model.getText(range)}`),
      after: (edits) => TextDocument.applyEdits(model, edits),
      replace(before, text) {
        const contentChanges = [{ range: { start: at(before), end: at(before, before.length) }, text }];
        TextDocument.update(model, contentChanges, model.version + 1);
        const params = { textDocument: { uri, version: model.version }, contentChanges };
        connection.sendNotification("textDocument/didChange", params);
      },
      close: () => connection.sendNotification("textDocument/didClose", { textDocument }),
    };
  }

  async function stop() {
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    const status = await exited;
    connection.dispose();
    return status;
  }
  return { open, stop, capabilities, connection, server, exited };
}
