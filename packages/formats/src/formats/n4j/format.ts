import { splitFileName } from "../../sources/file-names.js";
import type { Format } from "../format.js";
import { writeN4j } from "./write.js";

const OPENING = /^(?:[ \t]*(?:\/\/.*)?[\r\n])*[ \t]*:(?:START_)?ID[ \t]*(?:[,\r\n/]|$)/;
const HEADERS = /^[ \t]*:(?:START_)?ID[ \t]*(?:,|$)/gm;

/** Under another name it differs from neo4j-admin's CSV by a comment at the top or a second header. */
function looksLikeBlocks(head: string): boolean {
  return OPENING.test(head) && (/^\s*\/\//.test(head) || (head.match(HEADERS)?.length ?? 0) > 1);
}

/** Blocks of nodes and of edges in one file, each under its own header. */
export const n4j: Format = {
  description: "blocks of rows under headers that start with `:ID` or `:START_ID`",
  extensions: ["n4j"],
  recognize(head, source) {
    if (splitFileName(source.name).extension !== "n4j" && !looksLikeBlocks(head)) return undefined;
    return { hasNodes: true, load: async (loader) => (await import("./read.js")).readN4j(source, loader) };
  },
  write: writeN4j,
};
