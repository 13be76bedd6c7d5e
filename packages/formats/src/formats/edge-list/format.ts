import type { Format } from "../format.js";
import { findLayout, OWN_EXTENSIONS } from "./layout.js";

/** An edge to a line and no header, as SNAP, KONECT, Matrix Market, igraph and NetworkX have it. */
export const edgeList: Format = {
  description: "the two ends of an edge on each line",
  extensions: [...OWN_EXTENSIONS, "txt", "csv", "tsv", ""],
  recognize(head, source) {
    const layout = findLayout(head, source);
    return (
      layout && {
        hasNodes: false,
        load: async (loader) => (await import("./read.js")).readEdgeList(source, layout, loader),
        stream: async (target) => (await import("./read.js")).streamEdgeList(source, layout, target),
      }
    );
  },
};
