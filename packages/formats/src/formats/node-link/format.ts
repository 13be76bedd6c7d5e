import { splitFileName } from "../../sources/file-names.js";
import type { Format } from "../format.js";
import { writeNodeLink } from "./write.js";

/** An array is a graph if its first object is one of Cytoscape's, an edge, or has an id. */
const ARRAY_OF_ELEMENTS = /^\s*\[\s*\{[^{}]*?"(?:data"\s*:\s*\{|(?:source|from|id)"\s*:)/;
const ARRAY_OF_EDGES = /^\s*\[\s*\{(?=[^{}]*"(?:source|from)"\s*:)(?=[^{}]*"(?:target|to)"\s*:)/;
const MAY_BE_OPRA = /"(?:_id|_from|directed_edges)"\s*:/;

/** Nodes and edges as we, NetworkX, d3, graphology, Cytoscape and OPRA write them. */
export const nodeLinkJson: Format = {
  description: "JSON with `nodes` and `edges` or `links`",
  extensions: ["json", "cyjs"],
  writtenAs: ["json"],
  recognize(head, source) {
    // The parser can say better what is wrong with a comment or a Markdown fence at the top.
    const isWrapped = splitFileName(source.name).extension === "json" && !source.incidental && /^\s*[/`]/.test(head);
    if (!isWrapped && !/^\s*\{/.test(head) && !ARRAY_OF_ELEMENTS.test(head)) return undefined;
    return {
      hasNodes: !ARRAY_OF_EDGES.test(head),
      async load(loader) {
        const opra = MAY_BE_OPRA.test(head) ? await import("./opra.js") : undefined;
        if (await opra?.isOpra(source)) return opra?.readOpra(source, loader);
        return (await import("./read.js")).readNodeLink(source, loader);
      },
    };
  },
  write: (graph) => ({ chunks: writeNodeLink(graph), warnings: [] }),
};
