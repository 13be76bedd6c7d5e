import type { Format } from "../format.js";
import { readNodeLink } from "./read.js";
import { writeNodeLink } from "./write.js";

/** An object with the arrays `nodes` and `edges` (or `links`), as we, NetworkX, d3 and graphology write it. */
export const nodeLinkJson: Format = {
  description: "JSON with `nodes` and `edges`",
  extensions: ["json"],
  recognize: (head, source) =>
    /^\s*\{/.test(head) ? { hasNodes: true, load: (loader) => readNodeLink(source, loader) } : undefined,
  write: (graph) => ({ chunks: writeNodeLink(graph), warnings: [] }),
};
