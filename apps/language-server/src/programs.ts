import { dirname } from "node:path";
import { BUILT_IN_PROCEDURES, declarationsIn } from "@minigql/database/internal";
import { type Document, importedGraph } from "@minigql/language-service/internal";
import { graphsNamedIn } from "@minigql/parser/internal";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { GraphCache } from "./graphs/cache.js";
import type { LoadedGraph } from "./graphs/load.js";
import { type LocatedGraph, locate } from "./graphs/locate.js";
import { pathOf, type Settings } from "./settings.js";
import { documentOf } from "./text.js";

/** One version of a document, with one version of its data. */
export interface Program {
  readonly source: TextDocument;
  readonly document: Document;
  readonly settings: Settings;
  /** Where its paths start. */
  readonly folder: string;
  /** Its `// graph:` lines. */
  readonly lines: readonly LocatedGraph[];
  /** The file after MYKEY's `IMPORT`. */
  readonly imported?: LocatedGraph;
  readonly graph: LoadedGraph;
}

/** What is known of a document while its graph may still be loading. */
interface Reading {
  readonly source: TextDocument;
  readonly stamp: string;
  readonly declarations: string;
  readonly program: Promise<Program>;
}

/** Joins the open documents with their graphs. */
export class Programs {
  private readonly graphs = new GraphCache();
  /** The readings of a document take their turns, so that an old text never replaces the graph of a new one. */
  private readonly latest = new Map<string, Promise<Reading | undefined>>();

  constructor(private readonly settings: Settings) {}

  /** It is the same object until the text or a file changes. */
  async programOf(source: TextDocument): Promise<Program> {
    const reading = Promise.resolve(this.latest.get(source.uri)).then((last) => this.read(source, last));
    this.latest.set(
      source.uri,
      reading.catch(() => undefined),
    );
    return (await reading).program;
  }

  async forget(uri: string): Promise<void> {
    const last = this.latest.get(uri);
    await last;
    if (this.latest.get(uri) !== last) return;
    this.latest.delete(uri);
    this.graphs.release(uri);
  }

  private async read(source: TextDocument, last?: Reading): Promise<Reading> {
    const { settings } = this;
    const bare = documentOf(source);
    const path = pathOf(source.uri);
    const folder = path === undefined ? settings.home : dirname(path);
    const lines = await Promise.all(graphsNamedIn(bare.text).map((line) => locate(line, folder, settings.allowRead)));
    const named = importedGraph(bare);
    const imported = named && (await locate(named, folder, settings.allowRead));
    const stamp = JSON.stringify([imported?.stamp, lines.map((line) => line.stamp)]);
    if (last?.source === source && last.stamp === stamp) return last;

    const wanted = imported ? [imported] : lines;
    const readable = wanted.some(({ faults }) => faults.length > 0) ? [] : wanted;
    const mayDeclare = readable.length > 0 && bare.dialect === "minigql";
    // A half-typed text keeps the declarations that it had, or each slip would load the graph again.
    const declarations = mayDeclare ? (declarationsIn(bare.text) ?? last?.declarations ?? "") : "";
    const program = this.graphs.graphFor(source.uri, readable, declarations).then((graph) => {
      const document = { ...bare, schema: graph.schema, procedures: BUILT_IN_PROCEDURES };
      return { source, document, settings, folder, lines, imported, graph };
    });
    return { source, stamp, declarations, program };
  }
}
