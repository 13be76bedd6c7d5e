import { dirname } from "node:path";
import { BUILT_IN_PROCEDURES } from "@minigql/database/editing";
import { type Document, importedGraph } from "@minigql/language-service";
import { graphsNamedIn } from "@minigql/parser";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { GraphCache } from "./graphs/cache.js";
import { declarationsIn, type LoadedGraph } from "./graphs/load.js";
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

function stampOf({ lines, imported }: Pick<Program, "lines" | "imported">): string {
  return JSON.stringify([imported?.stamp, lines.map(({ stamp }) => stamp)]);
}

/** Joins the open documents with their graphs. */
export class Programs {
  private readonly graphs = new GraphCache();
  private readonly latest = new Map<string, Promise<Program>>();
  private readonly declarations = new Map<string, string>();

  constructor(private readonly settings: Settings) {}

  /** It is the same object until the text or a file changes. */
  programOf(source: TextDocument): Promise<Program> {
    const program = this.after(this.latest.get(source.uri), (last) => this.read(source, last));
    this.latest.set(source.uri, program);
    return program;
  }

  async forget(uri: string): Promise<void> {
    const last = this.latest.get(uri);
    this.latest.delete(uri);
    await this.after(last, async () => {
      if (this.latest.has(uri)) return;
      this.graphs.release(uri);
      this.declarations.delete(uri);
    });
  }

  /** A document takes its turns in order, so that it has at most one graph loading. */
  private async after<Result>(
    turn: Promise<Program> | undefined,
    next: (last?: Program) => Promise<Result>,
  ): Promise<Result> {
    return next(await turn?.catch(() => undefined));
  }

  private async read(source: TextDocument, last?: Program): Promise<Program> {
    const { settings } = this;
    const bare = documentOf(source);
    const path = pathOf(source.uri);
    const folder = path === undefined ? settings.home : dirname(path);
    const lines = await Promise.all(graphsNamedIn(bare.text).map((line) => locate(line, folder, settings.allowRead)));
    const named = importedGraph(bare);
    const imported = named && (await locate(named, folder, settings.allowRead));
    if (last?.source === source && stampOf(last) === stampOf({ lines, imported })) return last;

    const wanted = imported ? [imported] : lines;
    const readable = wanted.some(({ faults }) => faults.length > 0) ? [] : wanted;
    const declarations = readable.length > 0 ? this.declarationsOf(source.uri, bare) : "";
    const graph = await this.graphs.graphFor(source.uri, readable, declarations);
    const document = { ...bare, schema: graph.schema, procedures: BUILT_IN_PROCEDURES };
    return { source, document, settings, folder, lines, imported, graph };
  }

  /** A half-typed text keeps the declarations that it had, or each slip would load the graph again. */
  private declarationsOf(uri: string, { text, dialect }: Document): string {
    const declarations = dialect === "minigql" ? (declarationsIn(text) ?? this.declarations.get(uri) ?? "") : "";
    this.declarations.set(uri, declarations);
    return declarations;
  }
}
