import type { Connection, TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { diagnosticsFor } from "./features/diagnostics.js";
import { OUTDATED } from "./graphs/cache.js";
import type { Program, Programs } from "./programs.js";

const TYPING_PAUSE_MS = 150;
/** Polling works with every editor, and also sees files that are missing yet or lie outside the workspace. */
const POLL_MS = 1000;

/** Publishes the diagnostics of each open document whenever its text or its data has changed. */
export class Watcher {
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly published = new WeakSet<Program>();

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly programs: Programs,
  ) {}

  start(): void {
    this.documents.onDidChangeContent(({ document }) => this.schedule(document, TYPING_PAUSE_MS));
    this.documents.onDidClose(({ document: { uri } }) => {
      clearTimeout(this.timers.get(uri));
      this.timers.delete(uri);
      void this.programs.forget(uri);
      void this.connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  }

  private schedule(source: TextDocument, delay: number): void {
    const look = async (): Promise<void> => {
      await this.publish(source).catch((error: unknown) => {
        if (error !== OUTDATED) this.connection.console.error(String(error));
      });
      if (this.isCurrent(source)) this.schedule(source, POLL_MS);
    };
    clearTimeout(this.timers.get(source.uri));
    this.timers.set(source.uri, setTimeout(look, delay));
  }

  private async publish(source: TextDocument): Promise<void> {
    const program = await this.programs.programOf(source);
    if (this.published.has(program) || !this.isCurrent(source)) return;
    this.published.add(program);
    const diagnostics = await diagnosticsFor(program);
    const { uri, version } = source;
    if (this.isCurrent(source)) await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  private isCurrent(source: TextDocument): boolean {
    return this.documents.get(source.uri) === source;
  }
}
