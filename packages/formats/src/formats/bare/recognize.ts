import { splitFileName } from "../../sources/file-names.js";
import type { Source } from "../../sources/source.js";
import { readHead } from "../../text/decode.js";
import { csv } from "../csv/format.js";
import { afterComments } from "../documents/recognize.js";
import { edgeList } from "../edge-list/format.js";
import type { Part } from "../format.js";
import { FORMATS } from "../formats.js";
import { readLines } from "./lines.js";

/** @internal Three columns in one of two orders, or the part of DOT that has only nodes, arrows and attributes. */
export type BareSyntax = "from to label" | "from label to" | "digraph";

/** No richer format opens with a line of three words. */
const THREE_WORDS = /^(?:[\p{L}\p{N}_-]+[ \t,]+){2}[\p{L}\p{N}_-]+[ \t]*(?:[\r\n]|$)/u;

async function hasRicherFormat(source: Source): Promise<boolean> {
  const { extension } = splitFileName(source.name);
  if ([csv, edgeList].some(({ extensions }) => extensions.includes(extension))) return false;
  if (!FORMATS.some(({ extensions }) => extensions.includes(extension))) return false;
  // A binary file has no text to look at.
  const head = await readHead(source).catch(() => "");
  return !THREE_WORDS.test(afterComments(head));
}

export async function recognizeBare(source: Source, syntax: BareSyntax): Promise<Part | undefined> {
  if (syntax === "digraph")
    return { hasNodes: true, load: async (loader) => (await import("./digraph.js")).readDigraph(source, loader) };
  if (await hasRicherFormat(source)) return undefined;
  return { hasNodes: true, load: (loader) => readLines(source, syntax, loader) };
}
