import type { Graph } from "@minigql/graph";
import type { Loader } from "../../load/loader.js";
import { splitFileName } from "../../sources/file-names.js";
import type { Source } from "../../sources/source.js";
import type { Format } from "../format.js";
import { type DocumentKind, kindOfDocument } from "./recognize.js";

interface Codec {
  read(source: Source, loader: Loader): Promise<void>;
  write(graph: Graph): Iterable<string>;
}

function documentFormat(
  description: string,
  extensions: readonly [DocumentKind, ...string[]],
  load: () => Promise<Codec>,
): Format {
  return {
    description,
    extensions,
    writtenAs: extensions.filter((extension) => extension !== "xml"),
    recognize(head, source) {
      if (kindOfDocument(head, splitFileName(source.name).extension) !== extensions[0]) return undefined;
      return { hasNodes: true, load: async (loader) => (await load()).read(source, loader) };
    },
    write(graph) {
      async function* chunks(): AsyncIterable<string> {
        yield* (await load()).write(graph);
      }
      return { chunks: chunks(), warnings: [] };
    },
  };
}

/** The formats that hold a whole graph in a syntax of their own. Each is loaded on first use. */
export const DOCUMENT_FORMATS: readonly Format[] = [
  documentFormat("GraphML XML", ["graphml", "xml"], () => import("./graphml/index.js")),
  documentFormat("GEXF", ["gexf"], () => import("./gexf/index.js")),
  documentFormat("GML", ["gml"], () => import("./gml/index.js")),
  documentFormat("DOT", ["dot", "gv"], () => import("./dot/index.js")),
];
