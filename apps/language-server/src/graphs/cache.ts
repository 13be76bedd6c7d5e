import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { type LoadedGraph, loadGraph } from "./load.js";
import type { LocatedGraph } from "./locate.js";

interface Entry {
  readonly key: string;
  readonly graph: Promise<LoadedGraph>;
  readonly loading: AbortController;
}

/** What a request gets that has waited for a graph which its document no longer names. */
export const OUTDATED: Error = new ResponseError(LSPErrorCodes.ContentModified, "the document has changed");

/**
 * Documents that name the same files share one graph, which is kept for as long as one of them names it. Then its
 * loading stops too, since a half-typed path may name a large folder.
 */
export class GraphCache {
  private readonly byDocument = new Map<string, Entry>();

  graphFor(uri: string, located: readonly LocatedGraph[], declarations: string): Promise<LoadedGraph> {
    const key = JSON.stringify([declarations, located.map(({ path, stamp }) => [path, stamp])]);
    let entry = this.entryFor(key);
    if (!entry) {
      const loading = new AbortController();
      const paths = located.map(({ path }) => path);
      entry = { key, loading, graph: loadGraph(paths, declarations, loading.signal) };
    }
    if (entry !== this.byDocument.get(uri)) this.release(uri);
    this.byDocument.set(uri, entry);
    return entry.graph;
  }

  release(uri: string): void {
    const entry = this.byDocument.get(uri);
    this.byDocument.delete(uri);
    if (entry && !this.entryFor(entry.key)) entry.loading.abort(OUTDATED);
  }

  private entryFor(key: string): Entry | undefined {
    return [...this.byDocument.values()].find((entry) => entry.key === key);
  }
}
