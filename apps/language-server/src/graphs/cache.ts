import { type LoadedGraph, loadGraph } from "./load.js";
import type { LocatedGraph } from "./locate.js";

/** Documents that name the same files share one graph, which is kept for as long as one of them names it. */
export class GraphCache {
  private readonly byDocument = new Map<string, { readonly key: string; readonly graph: Promise<LoadedGraph> }>();

  graphFor(uri: string, located: readonly LocatedGraph[], declarations: string): Promise<LoadedGraph> {
    const key = JSON.stringify([declarations, located.map(({ path, stamp }) => [path, stamp])]);
    const paths = located.map(({ path }) => path);
    const known = [...this.byDocument.values()].find((entry) => entry.key === key);
    const entry = known ?? { key, graph: loadGraph(paths, declarations) };
    this.byDocument.set(uri, entry);
    return entry.graph;
  }

  release(uri: string): void {
    this.byDocument.delete(uri);
  }
}
