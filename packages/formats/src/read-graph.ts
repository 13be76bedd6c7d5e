import type { Diagnostic } from "@minigql/diagnostics";
import type { Graph, Schema } from "@minigql/graph";
import { ElementFault } from "@minigql/graph/internal";
import { located, type Warn } from "./faults.js";
import type { BareSyntax } from "./formats/bare/recognize.js";
import { Loader } from "./load/loader.js";
import { eachPart } from "./load/parts.js";
import { type Progress, withProgress } from "./sources/progress.js";
import type { Source } from "./sources/source.js";

export interface ReadOptions {
  /** Types to declare first. They are taken back with the rest if the import fails. */
  readonly declarations?: Schema;
  /** Called for each piece of a file that is read, so often that it should be cheap. */
  readonly onProgress?: (progress: Progress) => void;
  /**
   * @internal
   * Reads names and labelled edges in exactly this syntax, with no guess at a header, a type or a default label.
   * A file whose extension and content are those of a richer format, such as GraphML or Turtle, is read as that.
   */
  readonly bare?: BareSyntax;
}

/**
 * Adds the nodes and edges of these files to the graph, in a transaction of its own, and gives the warnings.
 * On a fault it rejects with a `QueryError` and leaves the graph as it was.
 */
export async function readGraph(
  graph: Graph,
  sources: readonly Source[],
  { declarations, onProgress, bare }: ReadOptions = {},
): Promise<Diagnostic[]> {
  const loader = new Loader(graph, declarations);
  const warn: Warn = (problem, place) => loader.warn(problem, place);
  try {
    await graph.atomically(async () => {
      if (declarations) graph.declare(declarations);
      await eachPart(onProgress ? withProgress(sources, onProgress) : sources, warn, (part) => part.load(loader), bare);
      loader.finish();
    });
  } catch (error) {
    const place = error instanceof ElementFault ? loader.placeOf(error.element, error.id) : undefined;
    throw located(error, place ?? { file: sources[0]?.name });
  }
  return loader.warnings;
}
