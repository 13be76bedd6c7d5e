import type { Diagnostic } from "@minigql/diagnostics";
import { ElementFault, type Graph, type Schema } from "@minigql/graph";
import type { BareSyntax } from "./bare/recognize.js";
import { inputError, located, NotGraphData } from "./faults.js";
import type { Part } from "./format.js";
import { endingsOf, FORMATS } from "./formats.js";
import { Loader } from "./load/loader.js";
import { type Progress, withProgress } from "./progress.js";
import { type Source, splitFileName } from "./source.js";
import { readHead } from "./text/decode.js";

async function recognize(source: Source, all: readonly Source[], bare?: BareSyntax): Promise<Part> {
  const barePart = bare && (await (await import("./bare/recognize.js")).recognizeBare(source, bare));
  if (barePart) return barePart;
  const { extension } = splitFileName(source.name);
  const formats = FORMATS.filter((format) => !source.incidental || format.extensions.includes(extension));
  if (formats.length === 0) throw new NotGraphData("its extension is not that of a known format");
  for (const format of formats) {
    const part = await format.claim?.(source, all);
    if (part) return part;
  }
  const head = await readHead(source);
  if (head.trim() === "") throw new NotGraphData("the file is empty");
  for (const format of formats) {
    const part = format.recognize?.(head, source);
    if (part) return part;
  }
  const expected = FORMATS.find((format) => extension !== "" && format.extensions.includes(extension));
  const hint = expected ? `expected ${expected.description}` : `graph files end in ${endingsOf(FORMATS)}`;
  throw new NotGraphData("this is not a graph in a known format", hint);
}

async function loadAll(loader: Loader, sources: readonly Source[], bare?: BareSyntax): Promise<void> {
  const skipped: Source[] = [];
  const attempt = async (source: Source, step: () => Promise<unknown>): Promise<void> => {
    try {
      await step();
    } catch (error) {
      if (error instanceof ElementFault) throw error;
      if (!(error instanceof NotGraphData && source.incidental)) throw located(error, { file: source.name });
      loader.warn(
        { code: "SkippedFile", message: `skipped: ${error.message}`, hint: error.hint },
        { file: source.name },
      );
      skipped.push(source);
    }
  };
  const parts: [Source, Part][] = [];
  for (const source of sources)
    await attempt(source, async () => parts.push([source, await recognize(source, sources, bare)]));
  parts.sort(([, one], [, other]) => Number(other.hasNodes) - Number(one.hasNodes));
  for (const [source, part] of parts) await attempt(source, () => part.load(loader));
  if (skipped.length > 0 && skipped.length === sources.length) {
    const hint = "name a file to see why it is not read";
    const folder = skipped[0].name.replace(/[^/\\]*$/, "") || ".";
    throw inputError({ code: "UnknownFormat", message: "the folder holds no graph file", hint }, { file: folder });
  }
  loader.finish();
}

export interface ReadOptions {
  /** Types to declare first. They are taken back with the rest if the import fails. */
  readonly declarations?: Schema;
  /** Called for each piece of a file that is read, so often that it should be cheap. */
  readonly onProgress?: (progress: Progress) => void;
  /**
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
  try {
    await graph.atomically(() => {
      if (declarations) graph.declare(declarations);
      return loadAll(loader, onProgress ? withProgress(sources, onProgress) : sources, bare);
    });
  } catch (error) {
    const place = error instanceof ElementFault ? loader.placeOf(error.element, error.id) : undefined;
    throw located(error, place ?? { file: sources[0]?.name });
  }
  return loader.warnings;
}
