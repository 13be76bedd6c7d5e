import type { Source } from "../../sources/source.js";
import { readHead } from "../../text/decode.js";
import type { Format, Part } from "../format.js";
import { layoutFromHeaderFile } from "./header-file.js";
import { findLayout, type Layout } from "./layout.js";
import { readCsv } from "./read.js";
import { writeCsv } from "./write.js";

function partOf(source: Source, layout: Layout | undefined): Part | undefined {
  if (!layout) return undefined;
  const load: Part["stream"] = (target) => readCsv(source, layout, target);
  return { hasNodes: layout.header.element === "node", load, stream: load };
}

/** One table of nodes or of edges, with neo4j-admin's headers, Gremlin's or plain ones. */
export const csv: Format = {
  description: "CSV with an `id`, `:ID` or `~id` column for nodes, or `source` and `target` or the like for edges",
  extensions: ["csv", "tsv", "psv", "tab", "txt", ""],
  writtenAs: ["csv"],
  async claim(source, all) {
    const layout = await layoutFromHeaderFile(source, all);
    return layout && !findLayout(await readHead(source)) ? partOf(source, layout) : undefined;
  },
  recognize: (head, source) => partOf(source, findLayout(head)),
  writeSeveral: writeCsv,
};
