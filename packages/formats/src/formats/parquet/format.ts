import { splitFileName } from "../../sources/file-names.js";
import type { Source } from "../../sources/source.js";
import { readBytes } from "../../text/bytes.js";
import type { Format } from "../format.js";

/** A text may start with the same letters, but a page header or the footer follows with a control code. */
const MAGIC = /^PAR1(?![\t\r\n])\p{Cc}/u;
/** Files with these names are spared a look at their first bytes. */
const TEXT_EXTENSIONS = ["csv", "tsv", "json", "txt"];

async function startsWithMagic(source: Source): Promise<boolean> {
  for await (const bytes of readBytes(source)) {
    return MAGIC.test(String.fromCharCode(...bytes.subarray(0, 5)));
  }
  return false;
}

/** One table of nodes or of edges, with columns named as in CSV. */
export const parquet: Format = {
  description: "a Parquet file, which starts with `PAR1`",
  extensions: ["parquet", "pq", "parq"],
  async claim(source) {
    if (TEXT_EXTENSIONS.includes(splitFileName(source.name).extension) || !(await startsWithMagic(source)))
      return undefined;
    return (await import("./read.js")).openParquet(source);
  },
};
